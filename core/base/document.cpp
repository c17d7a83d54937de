#include "core/base/document.h"

#include "core/base/files.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonObject>
#include <QSet>
#include <algorithm>
#include <cmath>
#include <sstream>
#include <toml++/toml.h>

namespace camtune {
namespace {

const std::vector<Node> noNodes;

QString located(const QString& file, qint64 line, const QString& message) {
    return QString("%1:%2: %3").arg(file, QString::number(line), message);
}

/// The end of the string that opens at `start`, or of its line if it is not closed.
qsizetype endOfString(const QString& text, qsizetype start) {
    const QString triple(3, text[start]);
    const bool spansLines = QStringView(text).mid(start).startsWith(triple);
    const QString closing = spansLines ? triple : QString(text[start]);
    qsizetype i = start + closing.size();
    for (; i < text.size() && (spansLines || text[i] != '\n'); ++i) {
        if (text[i] == '\\' && text[start] == '"') {
            ++i;
        } else if (QStringView(text).mid(i).startsWith(closing)) {
            i += closing.size();
            while (spansLines && i < text.size() && text[i] == text[start])
                ++i;
            break;
        }
    }
    return i - 1;
}

/// The parser recurses once for each part of a dotted key, with no limit of its own.
std::optional<qsizetype> lineNestedTooDeeply(const QString& text) {
    int brackets = 0;
    int dots = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        switch (text[i].unicode()) {
        case '"':
        case '\'': i = endOfString(text, i); break;
        case '#':
            while (i + 1 < text.size() && text[i + 1] != '\n')
                ++i;
            break;
        case '[':
        case '{': ++brackets; break;
        case ']':
        case '}': --brackets; break;
        case '.': ++dots; break;
        case ',':
        case '\n': dots = 0; break;
        default: break;
        }
        if (brackets > deepestNesting || dots > deepestNesting)
            return text.left(i).count('\n') + 1;
    }
    return std::nullopt;
}

toml::table tomlTableOf(const QJsonObject& object);

void appendAsToml(toml::array& list, const QJsonValue& value) {
    if (value.isObject()) {
        list.push_back(tomlTableOf(value.toObject()));
    } else if (value.isArray()) {
        toml::array items;
        for (const QJsonValue item : value.toArray())
            appendAsToml(items, item);
        list.push_back(std::move(items));
    } else if (value.isBool()) {
        list.push_back(value.toBool());
    } else if (value.isString()) {
        list.push_back(value.toString().toStdString());
    } else if (static_cast<double>(value.toInteger()) == value.toDouble()) {
        list.push_back(static_cast<std::int64_t>(value.toInteger()));
    } else {
        list.push_back(value.toDouble());
    }
}

toml::table tomlTableOf(const QJsonObject& object) {
    toml::table table;
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        toml::array one;
        appendAsToml(one, entry.value());
        if (toml::table* inner = one.front().as_table())
            inner->is_inline(true);
        table.insert(entry.key().toStdString(), std::move(one.front()));
    }
    return table;
}

Result<> writeTable(const QString& path, const toml::table& root) {
    std::ostringstream text;
    text << root << '\n';
    return makeFolder(QFileInfo(path).path()).and_then([&] { return writeFile(path, text.str()); });
}

} // namespace

class DocumentBuilder {
public:
    static Node build(const toml::node& source, const QString& key, const QString& file) {
        Node node;
        node.key_ = key;
        node.file_ = file;
        node.line_ = std::max(1, static_cast<int>(source.source().begin.line));
        if (const auto* table = source.as_table()) {
            addEntries(node, *table);
        } else if (const auto* list = source.as_array()) {
            node.type_ = Node::Type::List;
            for (const toml::node& item : *list)
                node.children_.push_back(build(item, key, file));
        } else if (const auto* text = source.as_string()) {
            node.type_ = Node::Type::Text;
            node.text_ = QString::fromStdString(text->get());
        } else if (const auto* truth = source.as_boolean()) {
            node.type_ = Node::Type::Boolean;
            node.number_ = truth->get() ? 1 : 0;
        } else {
            node.type_ = Node::Type::Number;
            const auto* whole = source.as_integer();
            node.number_ = whole ? static_cast<double>(whole->get()) : source.value_or(std::nan(""));
            node.text_ = whole ? QString::number(whole->get()) : QString::number(node.number_, 'g', 15);
            if (!std::isfinite(node.number_))
                node.reject(Text::tr("%1 must be a finite number, or text in quotes.").arg(key));
        }
        return node;
    }

private:
    static void addEntries(Node& node, const toml::table& table) {
        std::vector<std::pair<const toml::key*, const toml::node*>> entries;
        for (const auto& [name, value] : table)
            entries.emplace_back(&name, &value);
        std::ranges::sort(entries, [](const auto& left, const auto& right) {
            return left.first->source().begin < right.first->source().begin;
        });
        QSet<QString> seen;
        for (const auto& [name, value] : entries) {
            Node child = build(*value, QString::fromUtf8(name->data(), std::ssize(name->str())), node.file_);
            if (seen.contains(child.key_.toCaseFolded()))
                child.reject(Text::tr("%1 is given twice.").arg(child.key_));
            seen.insert(child.key_.toCaseFolded());
            node.children_.push_back(std::move(child));
        }
    }
};

QString Node::locate(const QString& message) const {
    return located(file_, line_, message);
}

void Node::reject(const QString& message) const {
    throw Mistake{locate(message)};
}

void Node::rejectChoice(const QStringList& names) const {
    reject(Text::tr("%1 must be one of: %2.").arg(key_, names.join(", ")));
}

void Node::require(Type type) const {
    if (type_ == type)
        return;
    switch (type) {
    case Type::Table: reject(Text::tr("%1 must be a table.").arg(key_));
    case Type::List: reject(Text::tr("%1 must be a list in square brackets.").arg(key_));
    case Type::Text: reject(Text::tr("%1 must be text in quotes.").arg(key_));
    case Type::Number: reject(Text::tr("%1 must be a number.").arg(key_));
    case Type::Boolean: reject(Text::tr("%1 must be true or false.").arg(key_));
    }
}

const Node* Node::find(const QString& key) const {
    require(Type::Table);
    const auto found = std::ranges::find_if(children_, [&](const Node& child) { return sameName(child.key_, key); });
    if (found == children_.end())
        return nullptr;
    found->asked_ = true;
    return &*found;
}

const Node& Node::at(const QString& key) const {
    if (const Node* child = find(key))
        return *child;
    for (const Node& child : children_)
        if (!child.asked_ && closestName(child.key_, {key}))
            child.reject(Text::tr("The key \"%1\" is missing. Is \"%2\" a misspelling of it?").arg(key, child.key_));
    reject(Text::tr("The key \"%1\" is missing.").arg(key));
}

const std::vector<Node>& Node::entries() const {
    require(Type::Table);
    for (const Node& child : children_)
        child.asked_ = true;
    return children_;
}

const std::vector<Node>& Node::items() const {
    require(Type::List);
    return children_;
}

const std::vector<Node>& Node::entriesOf(const QString& key) const {
    const Node* child = find(key);
    return child ? child->entries() : noNodes;
}

const std::vector<Node>& Node::itemsOf(const QString& key) const {
    const Node* child = find(key);
    return child ? child->items() : noNodes;
}

QString Node::text() const {
    require(Type::Text);
    return text_;
}

double Node::number() const {
    require(Type::Number);
    return number_;
}

std::int64_t Node::integer(std::int64_t least, std::int64_t most) const {
    if (number() != std::floor(number_) || number_ < static_cast<double>(least) || number_ > static_cast<double>(most))
        reject(Text::tr("%1 must be a whole number from %2 to %3.")
                   .arg(key_, QString::number(least), QString::number(most)));
    return static_cast<std::int64_t>(number_);
}

bool Node::boolean() const {
    require(Type::Boolean);
    return number_ != 0;
}

QString Node::asTyped() const {
    if (type_ == Type::Boolean)
        return boolean() ? "true" : "false";
    if (type_ != Type::Text && type_ != Type::Number)
        reject(Text::tr("%1 must be a single value.").arg(key_));
    return text_;
}

QString Node::textOr(const QString& key, const QString& fallback) const {
    const Node* child = find(key);
    return child ? child->text() : fallback;
}

bool Node::flag(const QString& key) const {
    const Node* child = find(key);
    return child && child->boolean();
}

void Node::rejectUnknownKeys() const {
    for (const Node& child : children_) {
        if (type_ == Type::Table && !child.asked_)
            child.reject(Text::tr("Unknown key \"%1\".").arg(child.key_));
        child.rejectUnknownKeys();
    }
}

void Node::requireFormat(int newest) const {
    const Node& format = at("format");
    if (format.integer(1, INT_MAX) > newest)
        format.reject(Text::tr("The file has format %1, and this CamTune reads up to format %2. Update CamTune.")
                          .arg(format.asTyped())
                          .arg(newest));
}

void Node::overlay(Node other) {
    const bool listsOfTables = type_ == Type::List && other.type_ == Type::List && !other.children_.empty() &&
                               other.children_.front().type_ == Type::Table;
    if (listsOfTables) {
        std::ranges::move(other.children_, std::back_inserter(children_));
    } else if (type_ == Type::Table && other.type_ == Type::Table) {
        for (Node& child : other.children_) {
            const auto same =
                std::ranges::find_if(children_, [&](const Node& own) { return sameName(own.key_, child.key_); });
            if (same == children_.end())
                children_.push_back(std::move(child));
            else
                same->overlay(std::move(child));
        }
    } else {
        *this = std::move(other);
    }
}

Result<Node> parseDocument(const QString& text, const QString& file) {
    if (const auto line = lineNestedTooDeeply(text))
        return badInput(
            located(file, *line, Text::tr("Nested deeper than the limit of %1 levels.").arg(deepestNesting)));
    try {
        const toml::table table = toml::parse(text.toStdString());
        return catchMistakes([&] { return DocumentBuilder::build(table, {}, file); });
    } catch (const toml::parse_error& error) {
        const QString cause = QString::fromUtf8(error.what());
        return badInput(located(
            file, error.source().begin.line,
            (cause.contains("escape sequence") || cause.contains("unicode scalar")
                 ? Text::tr("Not valid TOML (%1). Put text that has backslashes, such as a path, in single quotes.")
                 : Text::tr("Not valid TOML (%1). Text needs straight quotes, and numbers a decimal point."))
                .arg(cause)));
    }
}

Result<Node> readDocument(const QString& path) {
    LET_OR_RETURN(text, readTextFile(path, mebibyte));
    return parseDocument(text, path);
}

QStringList Node::textsOf(const QString& key) const {
    QStringList texts;
    for (const Node& item : itemsOf(key))
        texts << item.text();
    return texts;
}

std::map<QString, QString> Node::namedTextsOf(const QString& key) const {
    std::map<QString, QString> texts;
    for (const Node& entry : entriesOf(key))
        texts[entry.key()] = entry.text();
    return texts;
}

Result<> writeDocument(const QString& path, const PlainDocument& document) {
    const auto tableOf = [](const std::map<QString, QString>& texts) {
        toml::table table;
        for (const auto& [key, text] : texts)
            table.insert(key.toStdString(), text.toStdString());
        return table;
    };
    toml::table root = tableOf(document.texts);
    root.insert("format", document.format);
    for (const auto& [key, texts] : document.lists) {
        toml::array list;
        for (const QString& text : texts)
            list.push_back(text.toStdString());
        root.insert(key.toStdString(), std::move(list));
    }
    for (const auto& [key, texts] : document.tables)
        root.insert(key.toStdString(), tableOf(texts));
    return writeTable(path, root);
}

Result<> writeDocument(const QString& path, const QJsonObject& document) {
    return writeTable(path, tomlTableOf(document));
}

QString quoted(const QString& text) {
    QString result = "\"";
    for (const QChar letter : text) {
        if (letter == '"' || letter == '\\')
            result += QString('\\') + letter;
        else if (letter.unicode() < 0x20 || letter.unicode() == 0x7F)
            result += "\\u" + hex(letter.unicode(), 4);
        else
            result += letter;
    }
    return result + '"';
}

} // namespace camtune
