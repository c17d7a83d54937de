#pragma once

#include "core/base/result.h"

#include <QStringList>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

class QJsonObject;

namespace camtune {

/// Thrown by Node, and turned into an Error by catchMistakes(). It keeps readers free of a check on every line.
struct Mistake {
    QString message;
};

/// A value in a TOML file, which knows where it stands. Keys match in any letter case and keep the file's order.
class Node {
public:
    enum class Type { Table, List, Text, Number, Boolean };

    const QString& key() const { return key_; }
    Type type() const { return type_; }

    /// "file:line: message".
    QString locate(const QString& message) const;
    [[noreturn]] void reject(const QString& message) const;

    /// The value of a Result, whose error is rejected at this place.
    template <class T>
    T accept(Result<T> result) const {
        if (!result)
            reject(result.error().message);
        return std::move(*result);
    }

    void check(const Result<>& result) const {
        if (!result)
            reject(result.error().message);
    }

    bool isEmpty() const { return type_ == Type::Table && children_.empty(); }
    const Node* find(const QString& key) const;
    const Node& at(const QString& key) const;
    const std::vector<Node>& entries() const;
    const std::vector<Node>& items() const;
    /// Of a table or list that may be left out.
    const std::vector<Node>& entriesOf(const QString& key) const;
    const std::vector<Node>& itemsOf(const QString& key) const;

    QString text() const;
    double number() const;
    std::int64_t integer(std::int64_t least, std::int64_t most) const;
    bool boolean() const;
    /// Text, a number or a boolean, as it would be typed on the command line.
    QString asTyped() const;

    QString textOr(const QString& key, const QString& fallback = {}) const;
    bool flag(const QString& key) const;
    /// Of a list of texts, and of a table of texts. Each may be left out.
    QStringList textsOf(const QString& key) const;
    std::map<QString, QString> namedTextsOf(const QString& key) const;

    template <class T>
    T oneOf(std::initializer_list<std::pair<const char*, T>> options) const {
        QStringList names;
        for (const auto& [name, value] : options) {
            if (text().compare(name, Qt::CaseInsensitive) == 0)
                return value;
            names << name;
        }
        rejectChoice(names);
    }

    [[noreturn]] void rejectChoice(const QStringList& names) const;
    /// Rejects the first key that no reader has asked for.
    void rejectUnknownKeys() const;
    /// Rejects a `format` that is missing, or newer than `newest`.
    void requireFormat(int newest) const;

    /// Tables merge key by key, lists of tables grow, and any other value is replaced.
    void overlay(Node other);

private:
    friend class DocumentBuilder;
    void require(Type type) const;

    Type type_ = Type::Table;
    QString key_;
    QString file_;
    int line_ = 1;
    QString text_;
    double number_ = 0;
    std::vector<Node> children_;
    mutable bool asked_ = false;
};

constexpr int deepestNesting = 16;

/// `file` is only for messages.
Result<Node> parseDocument(const QString& text, const QString& file);
/// Refuses a file above 1 MiB.
Result<Node> readDocument(const QString& path);

/// A TOML file of CamTune's own, as far as those need: texts, lists of texts, and tables of texts.
struct PlainDocument {
    int format = 1;
    std::map<QString, QString> texts{};
    std::map<QString, QStringList> lists{};
    std::map<QString, std::map<QString, QString>> tables{};
};
/// It makes the folder too.
Result<> writeDocument(const QString& path, const PlainDocument& document);

/// The same for any values. An object in a list becomes a table of its own, and any other is written inline.
Result<> writeDocument(const QString& path, const QJsonObject& document);

/// As a TOML string.
QString quoted(const QString& text);

template <class Reader>
auto catchMistakes(Reader&& read) -> Result<decltype(read())> {
    try {
        return read();
    } catch (const Mistake& mistake) {
        return badInput(mistake.message);
    }
}

} // namespace camtune
