#include "core/drivers/genicam/value_writer.h"

#include "core/base/text.h"

namespace camtune {
namespace {

/// The description may round a quantity by any amount. The camera may by this share, as an exposure to whole lines.
constexpr double mostRounding = 0.05;

/// Only a failure of the connection is passed on.
Result<> refuseIfFailed(Goal& goal, const Result<>& result) {
    if (result || !concernsOneFeature(result.error()))
        return result;
    goal.outcome = Goal::Outcome::Refused;
    goal.reason = result.error().message;
    return {};
}

} // namespace

ValueWriter::ValueWriter(CameraNodes& nodes, FeatureCache& features, std::vector<Goal> goals)
    : nodes_(nodes), features_(features), goals_(std::move(goals)) {
    // What changes the values of others comes first, and what locks others last.
    QSet<QString> gates;
    for (const Goal& goal : goals_)
        gates += QSet<QString>(goal.feature->gatedBy.begin(), goal.feature->gatedBy.end());
    QSet<QString> controls;
    for (const Goal& goal : goals_)
        controls += QSet<QString>(goal.feature->automatics.begin(), goal.feature->automatics.end());
    std::ranges::stable_sort(goals_, {}, [&](const Goal& goal) {
        // While an automatic control is on, the camera may acknowledge its value and ignore it.
        if (controls.contains(goal.feature->node))
            return goal.value == "Off" ? -1 : 3;
        return gates.contains(goal.feature->node) ? 2 : goal.feature->changes.empty() ? 1 : 0;
    });
}

Result<> ValueWriter::checkLimits(Goal& goal) {
    const GenicamFeature& feature = *goal.feature;
    NodeMap& map = nodes_.map();
    LET_OR_RETURN(limits, map.limits(feature.node));
    // A limit that was read, shown or saved has lost its last digits.
    if (const double number = goal.value.toDouble(); feature.type == FeatureType::Quantity)
        for (const double limit : {limits.min, limits.max})
            if (readsTheSame(limit, number) ||
                (std::clamp(number, limits.min, std::max(limits.min, limits.max)) == limit &&
                 (std::abs(number - limit) < goal.slack || QString::number(limit).toDouble() == number)))
                goal.value = exactText(limit);
    RETURN_ON_ERROR(map.check(feature.node, goal.value));
    LET_OR_RETURN(nearest, feature.type == FeatureType::Integer ? map.nearest(feature.node, goal.value) : goal.value);
    return nearest == goal.value
               ? Result<>()
               : fail(ErrorKind::Source, Text::tr("the nearest value that it takes is %1").arg(nearest));
}

Result<> ValueWriter::assess(Goal& goal) {
    const GenicamFeature& feature = *goal.feature;
    LET_OR_RETURN(held, features_.readValue(feature));
    held ? void(held_[&feature] = *held) : void(held_.erase(&feature));
    const bool holds = feature.type == FeatureType::Quantity
                           ? held && isWithin(held->toDouble(), goal.value.toDouble(), goal.slack)
                           : held == goal.value;
    goal.outcome = holds ? Goal::Outcome::Held : Goal::Outcome::Open;
    if (holds) {
        goal.value = feature.type == FeatureType::Quantity && goal.slack > 0 ? *held : goal.value;
        goal.writes = goal.isAutomatic ? -1 : goal.writes;
        return {};
    }
    return refuseIfFailed(goal, features_.select(feature).and_then([&]() -> Result<> {
        LET_OR_RETURN(access, nodes_.map().access(feature.node));
        if (access.available && !access.locked && access.writable)
            return checkLimits(goal);
        RETURN_ON_ERROR(refuseIfFailed(goal, nodes_.map().check(feature.node, goal.value)));
        goal.outcome = Goal::Outcome::Locked;
        return {};
    }));
}

Result<> ValueWriter::look() {
    for (Goal& goal : goals_)
        RETURN_ON_ERROR(assess(goal));
    QSet<QString> mayChange;
    for (const Goal& goal : goals_)
        if (goal.outcome != Goal::Outcome::Held)
            mayChange += QSet<QString>(goal.feature->affects.begin(), goal.feature->affects.end());
    for (Goal& goal : goals_)
        if (goal.outcome != Goal::Outcome::Held && mayChange.contains(goal.feature->node))
            goal.outcome = Goal::Outcome::Open;
    return {};
}

Result<QString> ValueWriter::writeQuantity(const GenicamFeature& feature, double value) {
    NodeMap& map = nodes_.map();
    LET_OR_RETURN(limits, map.limits(feature.node));
    if (const double first = std::abs(limits.min) < 1e15 ? limits.min : 0; limits.step > 0)
        value = first + limits.step * std::min(std::round((value - first) / limits.step),
                                               std::floor((limits.max - first) / limits.step + valueSlack));
    return map.set(feature.node, exactText(std::clamp(value, limits.min, limits.max))).and_then([&] {
        return map.read(feature.node);
    });
}

Result<QString> ValueWriter::approachFromAfar(const GenicamFeature& feature, double value, double held) {
    LET_OR_RETURN(limits, nodes_.map().limits(feature.node));
    const double distance = std::max(3 * mostRounding * std::abs(value), 2 * limits.step);
    const double away = value - distance >= limits.min || value + distance > limits.max
                            ? std::max(value - distance, limits.min)
                            : value + distance;
    LET_OR_RETURN(moved, writeQuantity(feature, away));
    if (readsTheSame(moved.toDouble(), held))
        return fail(ErrorKind::Refused,
                    Text::tr("the camera ignores it, and stays at %1").arg(comparable(feature, moved)));
    return writeQuantity(feature, value);
}

Result<> ValueWriter::writeAndReadBack(Goal& goal) {
    const GenicamFeature& feature = *goal.feature;
    NodeMap& map = nodes_.map();
    LET_OR_RETURN(access, map.access(feature.node));
    if (!access.readable) {
        warnings_ << Text::tr("%1 was written, but cannot be read back.").arg(feature.name);
        return map.set(feature.node, goal.value);
    }
    const bool quantity = feature.type == FeatureType::Quantity;
    LET_OR_RETURN(reached, quantity
                               ? writeQuantity(feature, goal.value.toDouble())
                               : map.set(feature.node, goal.value).and_then([&] { return map.read(feature.node); }));
    RETURN_ON_ERROR(nodes_.requireNoError(feature.node));
    const double value = goal.value.toDouble();
    const auto isNear = [&] { return std::abs(reached.toDouble() - value) <= mostRounding * std::abs(value); };
    if (quantity && !goal.isAutomatic && !nodes_.keptLastWrite() && isNear() &&
        !readsTheSame(reached.toDouble(), value) && held(goal) &&
        readsTheSame(reached.toDouble(), held(goal)->toDouble())) {
        LET_OR_RETURN(again, approachFromAfar(feature, value, reached.toDouble()));
        reached = again;
    }
    const bool rounded = quantity && (nodes_.keptLastWrite() || isNear());
    if (!rounded && reached != goal.value && !(goal.value == "Once" && reached == "Off"))
        return fail(ErrorKind::Refused, Text::tr("the camera makes %1 of it").arg(comparable(feature, reached)));
    goal.value = reached;
    return {};
}

Result<bool> ValueWriter::attempt(Goal& goal, const BeforeWrite& beforeWrite) {
    // Two values may undo each other.
    constexpr int mostWrites = 3;
    RETURN_ON_ERROR(assess(goal));
    if (goal.outcome != Goal::Outcome::Open)
        return false;
    if (goal.writes == mostWrites) {
        goal.outcome = Goal::Outcome::Refused;
        goal.reason = goal.reason.isEmpty() ? Text::tr("another of the values changes it back") : goal.reason;
        return false;
    }
    ++goal.writes;
    const std::optional<QString> before = held(goal);
    RETURN_ON_ERROR(beforeWrite(*goal.feature, before));
    goal.outcome = Goal::Outcome::Held;
    goal.reason.clear();
    RETURN_ON_ERROR(
        refuseIfFailed(goal, features_.select(*goal.feature).and_then([&] { return writeAndReadBack(goal); })));
    // These cannot be compared later: the first cannot be read, and the others change by themselves.
    if (goal.outcome == Goal::Outcome::Held && (!before || goal.value == "Once" || goal.isAutomatic))
        goal.writes = -1;
    return goal.outcome == Goal::Outcome::Held;
}

QSet<QString> ValueWriter::neededGates() const {
    QSet<QString> gates;
    for (const Goal& goal : goals_)
        for (const QString& gate : goal.feature->gatedBy)
            if (goal.outcome == Goal::Outcome::Open || goal.outcome == Goal::Outcome::Refused)
                gates << gate;
    return gates;
}

Result<> ValueWriter::write(const BeforeWrite& beforeWrite) {
    enum class Pass { Unsettled, Waiting, All };
    for (Pass pass = Pass::Unsettled;;) {
        bool wrote = false;
        const QSet<QString> waiting = neededGates();
        for (Goal& goal : goals_) {
            const bool due = pass == Pass::All
                                 ? goal.writes >= 0
                                 : goal.outcome != Goal::Outcome::Held &&
                                       (pass == Pass::Waiting ? !wrote : !waiting.contains(goal.feature->node));
            LET_OR_RETURN(written, due ? attempt(goal, beforeWrite) : false);
            wrote |= written;
        }
        if (!wrote && pass == Pass::All)
            return {};
        pass = wrote ? Pass::Unsettled : pass == Pass::Unsettled ? Pass::Waiting : Pass::All;
    }
}

} // namespace camtune
