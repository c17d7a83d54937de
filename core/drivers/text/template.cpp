#include "core/drivers/text/template.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace camtune {
namespace {

struct HoleForm {
    const char* name;
    const char* pattern;
};

/// In the order of Hole.
constexpr std::array<HoleForm, 14> holeForms{{{"command", R"((\w+))"},
                                              {"value", R"(([^\r\n]*?))"},
                                              {"last_number", R"((?:[\s\S]*[^\d.+-])?([+-]?\d+(?:\.\d+)?)\D*?)"},
                                              {"index", R"(([+-]?\d+))"},
                                              {"set", R"((\d+))"},
                                              {"x", R"(([+-]?\d+))"},
                                              {"y", R"(([+-]?\d+))"},
                                              {"code", R"(([+-]?\w+))"},
                                              {"any", R"(([\s\S]*?))"},
                                              {"request", R"(([^\r\n]*?))"},
                                              {"length", "()"},
                                              {"check", "()"},
                                              {"begin", "()"},
                                              {"end", "()"}}};

} // namespace

QString Template::nameOf(Hole hole) {
    return '{' + QString(holeForms.at(static_cast<std::size_t>(hole)).name) + '}';
}

Result<Template> Template::parse(const QString& text, const std::set<Hole>& allowed) {
    static const QRegularExpression token(R"(\{\{|\}\}|\{[^{}]*\}|[^{}]+|[{}])");
    static const QRegularExpression bytes(R"(\A\{[[:xdigit:]]{2}( [[:xdigit:]]{2})*\}\z)");
    Template made;
    for (auto tokens = token.globalMatch(text); tokens.hasNext();) {
        const QString word = tokens.next().captured();
        const auto hole = std::ranges::find_if(allowed, [&](Hole own) { return sameName(nameOf(own), word); });
        if (hole != allowed.end()) {
            made.append(*hole);
        } else if (bytes.match(word).hasMatch()) {
            made.append(QString::fromLatin1(QByteArrayView(QByteArray::fromHex(word.toLatin1()))));
        } else if (word == "{{" || word == "}}") {
            made.append(word.left(1));
        } else if (!word.contains('{') && !word.contains('}')) {
            made.append(word);
        } else {
            QStringList names;
            std::ranges::transform(allowed, std::back_inserter(names), nameOf);
            return badInput(Text::tr("%1 cannot stand here. These can: %2. For a brace itself, write two.")
                                .arg(word, names.join(", ")));
        }
    }
    made.compile();
    return made;
}

void Template::append(const Piece& piece) {
    QString* last = pieces_.empty() ? nullptr : std::get_if<QString>(&pieces_.back());
    if (const auto* text = std::get_if<QString>(&piece); text && last)
        *last += *text;
    else
        pieces_.push_back(piece);
}

void Template::compile() {
    QString pattern = R"(\A[\s\0]*)";
    for (auto next = pieces_.begin(); next != pieces_.end();) {
        const Piece& piece = *next++;
        const auto* label = next == pieces_.end() ? nullptr : std::get_if<QString>(&*next);
        // A label that begins a line goes before the end of a longer one, as "Gain" before "Digital Gain".
        if (piece == Piece(Hole::Any) && label && !label->isEmpty() && label->front().isLetter()) {
            pattern += R"(((?:[\s\S]*?[\r\n][ \t]*+)??|[\s\S]*?))";
            continue;
        }
        if (const auto* hole = std::get_if<Hole>(&piece)) {
            pattern += holeForms.at(static_cast<std::size_t>(*hole)).pattern;
            continue;
        }
        for (const QChar letter : std::get<QString>(piece))
            pattern += letter == '\r' ? R"(\r[\n\0]*)" : QRegularExpression::escape(letter);
    }
    pattern_ = QRegularExpression(pattern + R"(\z)", QRegularExpression::CaseInsensitiveOption);
}

QString Template::text() const {
    QString written;
    for (const Piece& piece : pieces_)
        written += std::holds_alternative<Hole>(piece) ? nameOf(std::get<Hole>(piece)) : std::get<QString>(piece);
    return written;
}

QString Template::source(bool asBytes) const {
    if (!asBytes)
        return withControlsShown(text());
    QStringList parts;
    for (const Piece& piece : pieces_)
        if (const auto* bytes = std::get_if<QString>(&piece))
            parts << bytes->toLatin1().toHex(' ').toUpper();
        else if (piece != Piece(Hole::Begin) && piece != Piece(Hole::End))
            parts << nameOf(std::get<Hole>(piece));
    return parts.join(' ');
}

bool Template::has(Hole hole) const {
    return std::ranges::find(pieces_, Piece(hole)) != pieces_.end();
}

Template Template::with(Hole hole, const QString& text) const {
    Template made;
    for (const Piece& piece : pieces_)
        made.append(piece == Piece(hole) ? Piece(text) : piece);
    made.compile();
    return made;
}

QString Template::head() const {
    const QString* text = pieces_.empty() ? nullptr : std::get_if<QString>(&pieces_.front());
    return text ? *text : QString();
}

QString Template::tail() const {
    const QString* text = pieces_.empty() ? nullptr : std::get_if<QString>(&pieces_.back());
    return text ? *text : QString();
}

QString Template::fill(const Fields& fields) const {
    QString text;
    for (const Piece& piece : pieces_) {
        const auto* hole = std::get_if<Hole>(&piece);
        if (!hole)
            text += std::get<QString>(piece);
        else if (const auto field = fields.find(*hole == Hole::LastNumber ? Hole::Value : *hole); field != fields.end())
            text += field->second;
    }
    return text;
}

std::optional<Fields> Template::match(const QString& text) const {
    const QRegularExpressionMatch found = pattern_.match(text);
    if (!found.hasMatch())
        return std::nullopt;
    Fields fields;
    for (int group = 0; const Piece& piece : pieces_)
        if (const auto* hole = std::get_if<Hole>(&piece))
            fields[*hole == Hole::LastNumber ? Hole::Value : *hole] = found.captured(++group);
    return fields;
}

} // namespace camtune
