#include "core/drivers/genicam/change_writer.h"

#include "core/base/document.h"
#include "core/base/maps.h"

namespace camtune {
namespace {

QString whyNot(const Goal& goal) {
    const QStringList causes = goal.isAutomatic                        ? goal.feature->automatics
                               : goal.outcome == Goal::Outcome::Locked ? goal.feature->gatedBy
                                                                       : QStringList();
    return Text::tr("%1 cannot be set to %2: %3.")
               .arg(goal.feature->name, shortened(goal.value.split(' '), 8).join(' ').left(80), goal.reason) +
           (causes.empty() ? QString() : ' ' + Text::tr("That depends on: %1.").arg(shortened(causes, 3).join(", ")));
}

QString rawOf(const Goal& goal) {
    return quoted(comparable(*goal.feature, goal.value));
}

/// The values that are worth trying on a switch, to see whether they unlock a feature.
QStringList positionsOf(const GenicamFeature& gate) {
    constexpr std::size_t mostPositions = 4;
    if (gate.pausesStream || gate.choices.size() > mostPositions)
        return {};
    QStringList positions = gate.type == FeatureType::Boolean ? QStringList{"0", "1"} : QStringList();
    for (const Choice& choice : gate.choices)
        if (choice.name != "Once" && choice.name != "Continuous")
            positions << choice.name;
    return positions;
}

} // namespace

bool ChangeWriter::isLeftToControl(const Goal& goal) const {
    return source_ == Source::CameraItself
               ? goal.isAutomatic
               : source_ != Source::User && description_.movesByItself(goal.feature->name, asked_);
}

bool ChangeWriter::endsChange(const Goal& goal) const {
    if (goal.outcome != Goal::Outcome::Refused && goal.outcome != Goal::Outcome::Locked)
        return false;
    if (source_ == Source::User || source_ == Source::RelatedModel)
        return source_ == Source::User;
    return !isLeftToControl(goal) &&
           (source_ == Source::Preset || (goal.outcome == Goal::Outcome::Refused && goal.feature->restorable));
}

Result<> ChangeWriter::requireNoRefusal(const std::vector<Goal>& goals) const {
    QStringList sentences;
    for (const Goal& goal : goals)
        if (endsChange(goal))
            sentences << whyNot(goal);
    if (sentences.empty())
        return {};
    sentences = shortened(sentences, 5);
    if (!unreadable_.empty())
        sentences << Text::tr("%1 was written, but cannot be read back.").arg(unreadable_.join(", "));
    return badInput(sentences.join(' '));
}

Result<RawValues> ChangeWriter::readFollowers(const GenicamFeature& feature) {
    RawKeys keys;
    for (const QString& name : feature.changes) {
        const GenicamFeature& follower = *description_.node(name);
        // An automatic control may move the value of every selection.
        LET_OR_RETURN(all, follower.automatics.contains(feature.node) ? features_.readSelectionsOf(follower)
                                                                      : std::vector<const GenicamFeature*>());
        for (const GenicamFeature* one : all)
            keys.insert(one->name);
        if (const Result<const GenicamFeature*> present = features_.resolve(follower))
            keys.insert((*present)->name);
    }
    return features_.readValues(keys);
}

Result<> ChangeWriter::beforeWrite(const GenicamFeature& feature, const std::optional<QString>& held) {
    RETURN_ON_ERROR(observer_.confirmIfInterrupted());
    LET_OR_RETURN(followers, readFollowers(feature));
    followers_.insert(followers.begin(), followers.end());
    RawValues before = followers;
    before[feature.name] = held ? quoted(*held) : QString();
    RETURN_ON_ERROR(
        observer_.beforeWrite(before, overlaid(unknownValues(keysOf(followers)), restricted(asked_, keysOf(before)))));
    if (!held)
        unreadable_ << feature.name;
    observer_.invalidate([&](const QString& key) {
        const QStringView node = QStringView(key).left(key.indexOf('['));
        return key == feature.name || (node != feature.node && !feature.selects && feature.affects.contains(node));
    });
    written_.insert(&feature);
    return {};
}

Result<> ChangeWriter::unlockAndWrite(Goal& goal) {
    const auto writeOne = [this](const GenicamFeature* feature, const QString& value) -> Result<Goal> {
        ValueWriter writer(nodes_, features_, {{feature, value}});
        return writer.write(std::bind_front(&ChangeWriter::beforeWrite, this)).map([&] {
            return writer.goals().front();
        });
    };
    std::map<QString, QString> selectors;
    for (qsizetype i = 0; i < goal.feature->selected.size(); ++i)
        selectors[goal.feature->selectors[i]] = goal.feature->selected[i];

    for (const QString& name : goal.feature->gatedBy) {
        const Result<const GenicamFeature*> gate = features_.resolve(*description_.node(name), selectors);
        LET_OR_RETURN(held, gate ? features_.readValue(**gate) : std::nullopt);
        for (const QString& position : held ? positionsOf(**gate) : QStringList()) {
            if (position == held)
                continue;
            RETURN_ON_ERROR(writeOne(*gate, position));
            LET_OR_RETURN(written, writeOne(goal.feature, goal.value));
            LET_OR_RETURN(back, writeOne(*gate, *held));
            if (back.outcome != Goal::Outcome::Held)
                return badInput(whyNot(back));
            // To lock it again may have changed it.
            LET_OR_RETURN(present, features_.readValue(*goal.feature));
            if (written.outcome == Goal::Outcome::Held &&
                present.value_or(written.value) == comparable(*goal.feature, written.value)) {
                goal = written;
                return {};
            }
        }
    }
    return {};
}

Result<> ChangeWriter::reportReached(const std::vector<Goal>& goals) {
    RawValues written;
    RawValues held;
    for (const Goal& goal : goals) {
        followers_.erase(goal.feature->name);
        // What an automatic control has set is no value to bring back, and a selector may have outlived its list.
        const bool matters = !isLeftToControl(goal) && (source_ != Source::CameraItself || !goal.feature->selects);
        if (goal.outcome != Goal::Outcome::Held && matters)
            change_.skipped << whyNot(goal);
        if (goal.outcome != Goal::Outcome::Held)
            continue;
        change_.decided[goal.feature->name] = allBits;
        if (goal.isAutomatic && !isLeftToControl(goal))
            change_.warnings << Text::tr("%1 may not keep its value while this is on: %2.")
                                    .arg(goal.feature->name, goal.feature->automatics.join(", "));
        if (source_ == Source::CameraItself && matters && rawOf(goal) != asked_.at(goal.feature->name) &&
            goal.writes > 0)
            change_.skipped << Text::tr("%1 cannot be set to %2: %3.")
                                   .arg(goal.feature->name, unquoted(asked_.at(goal.feature->name)),
                                        Text::tr("the camera makes %1 of it").arg(unquoted(rawOf(goal))));
        if (goal.writes >= 0 && !goal.isAutomatic && !goal.feature->selects)
            (goal.writes > 0 ? written : held)[goal.feature->name] = rawOf(goal);
    }
    observer_.afterWrite(written);
    return observer_.afterRead(restricted(features_.settings().raw, keysOf(held)));
}

Result<> ChangeWriter::writeTogether(const std::vector<Goal>& goals) {
    ValueWriter writer(nodes_, features_, goals);
    RETURN_ON_ERROR(writer.look());
    RETURN_ON_ERROR(requireNoRefusal(writer.goals()));
    // The whole plan goes into the journal at once, so that half of it cannot look like all.
    RawValues before;
    for (const Goal& goal : writer.goals())
        if (goal.outcome == Goal::Outcome::Open && writer.held(goal))
            before[goal.feature->name] = quoted(*writer.held(goal));
    // Values from before and after a power cycle would make a state that the camera has never had.
    RETURN_ON_ERROR(observer_.afterRead(
        features_.steadyPart(restricted(features_.settings().raw, keysOf(before)), FeatureCache::Unread::MayBeOn)));
    RETURN_ON_ERROR(observer_.confirmIfInterrupted());
    if (!before.empty())
        RETURN_ON_ERROR(observer_.beforeWrite(before, asked_));
    RETURN_ON_ERROR(writer.write(std::bind_front(&ChangeWriter::beforeWrite, this)));

    std::vector<Goal> reached = writer.goals();
    for (Goal& goal : reached)
        if (source_ == Source::CameraItself && goal.outcome == Goal::Outcome::Locked && !goal.feature->selects &&
            !goal.isAutomatic)
            RETURN_ON_ERROR(unlockAndWrite(goal));
    RETURN_ON_ERROR(requireNoRefusal(reached));
    change_.warnings << writer.warnings();
    return reportReached(reached);
}

Result<> ChangeWriter::findAdjustments() {
    LET_OR_RETURN(after, features_.readValues(keysOf(followers_)));
    for (const auto& [key, value] : differing(after, followers_)) {
        LET_OR_RETURN(feature, description_.own(key));
        RETURN_ON_ERROR(features_.read(*feature));
        change_.decided[key] = allBits;
        // Another name for the same value, as ExposureTimeRaw beside ExposureTimeAbs, is no news.
        const bool isAlias = std::ranges::any_of(written_, [&](const GenicamFeature* own) {
            return feature->changes.contains(own->node) ||
                   nodes_.xml().inputsOf({feature->node}).contains(nodes_.xml().valueChain(own->node).back()->name);
        });
        if (const FeatureState& state = features_.settings()[*feature];
            state.value && !isAlias && !description_.movesByItself(key, features_.settings().raw))
            change_.adjustments.push_back({feature, *state.value, state.text});
    }
    if (!change_.adjustments.empty())
        change_.reasons << Text::tr("The camera has changed that by itself.");
    return {};
}

Result<Change> ChangeWriter::write(std::vector<Goal> goals) {
    for (const Goal& goal : goals) {
        RETURN_ON_ERROR(features_.readAutomatics(*goal.feature));
        asked_[goal.feature->name] = rawOf(goal);
    }
    const RawValues afterwards = overlaid(features_.settings().raw, asked_);
    std::vector<Goal> values;
    std::vector<Goal> selectors;
    for (Goal& goal : goals) {
        goal.isAutomatic = description_.movesByItself(goal.feature->name, afterwards);
        (goal.feature->selects ? selectors : values).push_back(goal);
    }
    std::ranges::stable_sort(selectors, {}, [](const Goal& goal) { return goal.feature->selectors.size(); });
    RETURN_ON_ERROR(writeTogether(values));
    for (const Goal& goal : selectors)
        RETURN_ON_ERROR(nodes_.release().and_then([&] { return writeTogether({goal}); }));
    RETURN_ON_ERROR(features_.refreshAfter({written_.begin(), written_.end()}));
    return findAdjustments().map([this] { return change_; });
}

} // namespace camtune
