#pragma once

#include "core/base/document.h"

#include <QJsonObject>
#include <optional>

namespace camtune {

/// What one figure of a step's result must be.
struct Limit {
    QString key;                                      ///< Its path in the JSON, as "channels.Mono.mean".
    QJsonValue value{};                               ///< The one value that passes, unless there is a range.
    std::optional<std::pair<double, double>> range{}; ///< Both ends pass.

    /// As "2 to 14".
    QString toText() const;
};

/// The `limits` of a step. It throws Mistake.
std::vector<Limit> readLimits(const Node& table);

struct JudgedLimit {
    Limit limit;
    QJsonValue figure; ///< Undefined if the key names none. Of a list, its length.
    bool isMet = false;

    QString figureAsText() const;
    /// A sentence for a limit that is missed.
    QString explain() const;
    QJsonObject toJson() const;
};

/// A key has any letter case. An item of a list is named by its place from 0, or by its "id" or "name".
JudgedLimit judge(const Limit& limit, const QJsonValue& figures);

} // namespace camtune
