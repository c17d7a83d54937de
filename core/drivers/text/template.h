#pragma once

#include "core/base/result.h"

#include <QRegularExpression>
#include <map>
#include <optional>
#include <set>
#include <variant>
#include <vector>

namespace camtune {

/// A place in a template, written as {command}, {value} and so on.
enum class Hole {
    Command,
    Value,
    LastNumber, ///< Any text, of which the last number is the value.
    Index,
    Set,
    X,
    Y,
    Code,
    Any,     ///< Any text, also of several lines. In a frame, one byte.
    Request, ///< In a reply, the request once more.
    // These are for a Framing.
    Length,
    Check,
    Begin,
    End,
};

using Fields = std::map<Hole, QString>;

/// The form of a request or a reply. It can be both filled in and recognised.
class Template {
public:
    using Piece = std::variant<QString, Hole>;

    /// "{01 0C}" stands for those bytes.
    static Result<Template> parse(const QString& text, const std::set<Hole>& allowed);
    static QString nameOf(Hole hole);

    /// With its holes by their names.
    QString text() const;
    /// The same for a message, with its fixed bytes in hexadecimal or with only its controls spelt out.
    QString source(bool asBytes) const;
    const std::vector<Piece>& pieces() const { return pieces_; }
    bool has(Hole hole) const;
    /// The same, with one hole filled for good.
    Template with(Hole hole, const QString& text) const;
    /// The fixed text before the first hole, and after the last.
    QString head() const;
    QString tail() const;

    /// A hole that has no field stays empty.
    QString fill(const Fields& fields) const;
    /// In any letter case, and after any spaces, line ends and NULs. A last number is given as Hole::Value.
    std::optional<Fields> match(const QString& text) const;

private:
    void append(const Piece& piece);
    void compile();

    std::vector<Piece> pieces_;
    QRegularExpression pattern_;
};

} // namespace camtune
