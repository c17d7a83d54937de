#include "core/drivers/genicam/genicam_driver.h"

#include "core/base/document.h"
#include "core/base/maps.h"

namespace camtune {

Result<std::unique_ptr<Driver>> GenicamDriver::open(std::unique_ptr<Transport> transport,
                                                    const ConnectOptions& options) {
    std::unique_ptr<GenicamDriver> driver(new GenicamDriver(std::move(transport), options.access));
    RETURN_ON_ERROR(driver->connect(options));
    return driver;
}

Result<std::unique_ptr<Driver>> GenicamDriver::openSerial(const DescriptionPtr& /*standIn*/, std::unique_ptr<Link> link,
                                                          const ConnectOptions& options) {
    LET_OR_RETURN(transport, openGencpTransport(std::move(link), options));
    return open(std::move(transport), options);
}

Result<> GenicamDriver::connect(const ConnectOptions& options) {
    LET_OR_RETURN(file, transport_->fetchDescription(options.progress));
    // A faulty description is the camera's fault, and not the user's.
    LET_OR_RETURN(xml, GenicamXml::parse(file).map_error(afterWriting));
    LET_OR_RETURN(nodes, CameraNodes::open(xml, *transport_, access_,
                                           [this](const Selection& home) { observer().beforeSelecting(home); }));
    nodes_ = std::move(nodes);
    LET_OR_RETURN(description, GenicamDescription::read(*nodes_));
    const auto earlier = std::dynamic_pointer_cast<const GenicamDescription>(options.earlier);
    description_ = earlier && earlier->isLike(*description) ? earlier : description;
    features_.emplace(*description_, *nodes_, *transport_);

    const GenicamFeature* number = description_->node(description_->serialNumberFeature);
    LET_OR_RETURN(given, number ? features_->readValue(*number) : std::nullopt);
    LET_OR_RETURN(serialNumber, given && !given->trimmed().isEmpty() ? *given : transport_->serialNumber());
    serialNumber_ = serialNumber.simplified();

    parts_.serialLine = transport_->serialLine();
    parts_.commands = this;
    if (description_->tableShape)
        parts_.gamma = &gamma_.emplace(*this, *description_, *nodes_);
    if (description_->defectScheme)
        parts_.defects = &defects_.emplace(*this, *description_, *nodes_);
    if (!description_->userSets.empty() || !description_->factorySet.isEmpty())
        parts_.memories = {&sets_.emplace(*this, *description_, *nodes_, *features_, *transport_)};
    if (const std::optional<FlatScheme>& scheme = description_->flatScheme; scheme && scheme->table) {
        parts_.flat = &flat_.emplace(*this, *description_, *nodes_, *transport_);
        if (!scheme->save.isEmpty() && !scheme->reload.isEmpty())
            parts_.flatBanks = &*flat_;
    }
    if (description_->hasFiles)
        parts_.files = &files_.emplace(description_->rules, *nodes_, *transport_);
    return gamma_ ? gamma_->followSelector() : Result<>();
}

Settings& GenicamDriver::settings(const RawValues& atPowerOn, const Assumptions& assumptions) {
    features_->markUnstored(atPowerOn);
    Settings& shown = features_->settings();
    if (shown.assumptions != assumptions) {
        shown.assumptions = assumptions;
        ++shown.revision;
    }
    shown.complete = std::ranges::all_of(description_->listed,
                                         [this](const Feature* feature) { return features_->knows(*feature); });
    return shown;
}

void GenicamDriver::invalidate() {
    nodes_->forgetReads();
    features_->forget();
}

GenicamDriver::OwnFeatures GenicamDriver::pictureFeatures() const {
    OwnFeatures features;
    for (const FeatureName name : Known::ofPicture)
        if (const Feature* feature = description_->find(name))
            features.push_back(static_cast<const GenicamFeature*>(feature));
    return features;
}

Result<bool> GenicamDriver::readUnknown(const OwnFeatures& features, std::optional<Duration> budget) {
    nodes_->forgetReads();
    const TimePoint start = line().now();
    bool readSome = false;
    RawKeys keys;
    for (const GenicamFeature* feature : features) {
        if (features_->knows(*feature) || (readSome && budget && line().now() - start > *budget))
            continue;
        LET_OR_RETURN(key, features_->read(*feature));
        keys.insert(key);
        readSome = true;
    }
    const RawValues values = restricted(features_->settings().raw, keys);
    return observer().afterRead(features_->steadyPart(values, FeatureCache::Unread::MayBeOn)).map([&] {
        return readSome;
    });
}

Result<> GenicamDriver::readFeatures(std::span<const Feature* const> features) {
    OwnFeatures own;
    for (const Feature* given : features) {
        LET_OR_RETURN(feature, description_->own(given->name));
        own.push_back(feature);
    }
    return withoutValue(readUnknown(own));
}

Result<> GenicamDriver::readAll(Ask ask, Extent extent) {
    if (ask == Ask::Again)
        invalidate();
    RETURN_ON_ERROR(readUnknown(pictureFeatures()));
    if (extent == Extent::Listed)
        return readFeatures(description_->listed);
    return extent == Extent::Selections ? readForPreset() : Result<>();
}

Result<> GenicamDriver::readForPreset() {
    RETURN_ON_ERROR(nodes_->between("DeviceFeaturePersistenceStart", "DeviceFeaturePersistenceEnd",
                                    [this] { return withoutValue(readState({})); }));
    const Settings& read = features_->settings();
    QStringList locked;
    for (const auto& [feature, state] : read.states) {
        const auto& own = static_cast<const GenicamFeature&>(*feature);
        if (own.copied && own.mayBeLockedByStream && state.value && state.whyLocked &&
            !description_->movesByItself(own.name, read.raw) &&
            !description_->rules.geometry.match(own.node).hasMatch())
            locked << own.node;
    }
    locked.sort();
    locked.removeDuplicates();
    if (!locked.empty())
        observer().warn(
            Text::tr("These are locked at present, so a preset leaves them out: %1.").arg(locked.join(", ")));
    return {};
}

Result<RawValues> GenicamDriver::read(const RawKeys& keys) {
    nodes_->forgetReads();
    LET_OR_RETURN(values, features_->readValues(keys));
    return observer().afterRead(steadyPart(restricted(features_->settings().raw, keysOf(values)))).map([&] {
        return values;
    });
}

Result<RawValues> GenicamDriver::readState(const Progress& progress) {
    const auto hasSelectors = [](const Feature* feature) { return feature->copied && !feature->selectors.empty(); };
    if (access_ == Access::ReadOnly && (gamma_ || std::ranges::any_of(description_->listed, hasSelectors)))
        return badInput(Text::tr("To read all settings, CamTune must move the camera's selectors. It cannot while the "
                                 "camera is connected read-only."));
    if (access_ == Access::ReadWrite)
        RETURN_ON_ERROR(claim());
    // Every way in has a checksum, so one reading is enough.
    nodes_->forgetReads();
    LET_OR_RETURN(features, features_->readSelections(progress));
    if (!features_->missed().empty())
        observer().warn(Text::tr("These could not be read, so no preset or backup holds them: %1.")
                            .arg(shortened(features_->missed(), 12).join(", ")));
    RawKeys keys;
    for (const GenicamFeature* feature : features)
        keys.insert(feature->name);
    RawValues values = restricted(features_->settings().raw, keys);
    return observer().afterRead(steadyPart(values)).map([&] { return values; });
}

Result<Assignments> GenicamDriver::preview(std::span<const Assignment> assignments) {
    nodes_->forgetReads();
    std::vector<std::pair<QString, Assignment>> differing;
    RawValues asked;
    for (const Assignment& assignment : assignments) {
        LET_OR_RETURN(feature, description_->own(assignment.feature->name));
        LET_OR_RETURN(key, features_->read(*feature));
        asked[key] = quoted(nodeValueOf(assignment));
        const FeatureState& state = features_->settings()[*feature];
        bool same = state.value == assignment.value && state.text == assignment.text;
        if (feature->isAddress())
            same = state.value && nodeValueOf({feature, 0, state.text}) == nodeValueOf(assignment);
        if (feature->type == FeatureType::Quantity && state.value) {
            const bool inRange = assignment.value >= state.range.min && assignment.value <= state.range.max;
            const QString onGrid = exactText(inRange ? state.nearest(assignment.value) : assignment.value);
            // A rounded number was read from a camera, and so lies on its steps already.
            const QString wanted = inRange && assignment.slack == 0
                                       ? nodes_->map().nearest(feature->node, onGrid).value_or(onGrid)
                                       : onGrid;
            same = isWithin(*state.value, assignment.value, assignment.slack) ||
                   readsTheSame(*state.value, wanted.toDouble());
        }
        if (!same)
            differing.emplace_back(key, assignment);
    }
    Assignments changes;
    for (const auto& [key, assignment] : differing)
        if (!description_->movesByItself(key, asked))
            changes.push_back(assignment);
    return changes;
}

Result<std::vector<Goal>> GenicamDriver::goalsFor(std::span<const Assignment> assignments) {
    // A bare name goes by the selectors as this change leaves them.
    std::map<QString, QString> selectors;
    // While another table is worked on, its switch is meant too.
    if (gamma_ && !gamma_->channel().isEmpty())
        selectors["LUTSelector"] = gamma_->channel();
    for (const Assignment& assignment : assignments)
        selectors[assignment.feature->name] = nodeValueOf(assignment);
    std::vector<Goal> goals;
    std::map<const Feature*, QString> given;
    for (const Assignment& assignment : assignments) {
        LET_OR_RETURN(named, description_->own(assignment.feature->name));
        const Result<const GenicamFeature*> full = named->selects ? named : features_->resolve(*named, selectors);
        if (!full && !concernsOneFeature(full.error()))
            return fail(full.error());
        const GenicamFeature* feature = full.value_or(named);
        if (const auto [earlier, isNew] = given.try_emplace(feature, nodeValueOf(assignment)); isNew)
            goals.push_back({feature, earlier->second, assignment.slack});
        else if (earlier->second != nodeValueOf(assignment))
            return badInput(Text::tr("%1 is given twice.").arg(feature->name));
    }
    return goals;
}

Result<bool> GenicamDriver::needsPause(const GenicamFeature& feature) {
    // The capture thread may be about to start a stream, or still be stopping one. A pause keeps it off.
    if (!transport_->isStreaming())
        return feature.pausesStream || feature.mayBeLockedByStream;
    if (feature.pausesStream || !feature.mayBeLockedByStream)
        return feature.pausesStream;
    const Result<NodeAccess> access =
        features_->select(feature).and_then([&] { return nodes_->map().access(feature.node); });
    if (!access && !concernsOneFeature(access.error()))
        return fail(access.error());
    return access && access->locked && !description_->movesByItself(feature.name, features_->settings().raw);
}

Result<Change> GenicamDriver::writeGoals(const std::vector<Goal>& goals, ChangeWriter::Source source) {
    bool pauses = false;
    for (const Goal& goal : goals) {
        LET_OR_RETURN(needs, pauses ? false : needsPause(*goal.feature));
        // A running stream is not interrupted for a value that the camera has already.
        const bool asks = needs && transport_->isStreaming();
        LET_OR_RETURN(held, asks ? features_->readValue(*goal.feature) : goal.value);
        pauses |= asks ? held != goal.value : needs;
    }
    const auto work = [&] {
        nodes_->forgetReads();
        return ChangeWriter(observer(), *description_, *nodes_, *features_, source).write(goals);
    };
    Result<Change> change =
        pauses ? valueThrough([this](const Work& inner) { return transport_->whileStopped(inner); }, work) : work();
    if (!change)
        features_->doubt();
    if (change && gamma_ && change->decided.contains("LUTSelector"))
        RETURN_ON_ERROR(gamma_->followSelector());
    return change;
}

Result<Change> GenicamDriver::writePreset(const std::vector<Goal>& goals, ChangeWriter::Source source) {
    const QString start = "DeviceRegistersStreamingStart";
    if (!nodes_->map().has(start))
        return writeGoals(goals, source);
    const auto inBatch = [&](const Work& work) {
        return transport_->whileStopped([&] { return nodes_->between(start, "DeviceRegistersStreamingEnd", work); });
    };
    LET_OR_RETURN(first, valueThrough(inBatch, [&] { return writeGoals(goals, source); }));
    // The camera checks the values only at the end, and may change them then.
    observer().invalidateKeys(keysOf(first.decided));
    invalidate();
    LET_OR_RETURN(change, writeGoals(goals, source));
    change.decided.merge(first.decided);
    change.adjustments.insert(change.adjustments.begin(), first.adjustments.begin(), first.adjustments.end());
    change.reasons = first.reasons.empty() ? change.reasons : first.reasons;
    return change;
}

Result<Change> GenicamDriver::write(std::span<const Assignment> assignments, Adjust adjust, Origin origin) {
    using Source = ChangeWriter::Source;
    nodes_->forgetReads();
    LET_OR_RETURN(goals, goalsFor(assignments));
    LET_OR_RETURN(change, origin == Origin::Typed
                              ? writeGoals(goals, Source::User)
                              : writePreset(goals, adjust == Adjust::OrSkip ? Source::RelatedModel : Source::Preset));
    for (const Assignment& assignment : assignments)
        RETURN_ON_ERROR(readFeatures({&assignment.feature, 1}));
    return change;
}

Result<Change> GenicamDriver::write(const RawValues& values) {
    std::vector<Goal> goals;
    for (const auto& [key, value] : values) {
        LET_OR_RETURN(feature, description_->own(key));
        if (!feature->writable())
            return badInput(Text::tr("%1 is read-only.").arg(key));
        goals.push_back({feature, unquoted(value)});
    }
    return writeGoals(goals, ChangeWriter::Source::CameraItself);
}

CommandPort::Effect GenicamDriver::effectOf(const Feature& command) const {
    const QString node = command.name.section('[', 0, 0);
    // A trigger changes no setting, and may come many times a second. Of any other command that is not known.
    return node.startsWith("Trigger") ? Effect::None : node == "UserSetSave" ? Effect::Stored : Effect::Settings;
}

Result<> GenicamDriver::execute(const Feature& command) {
    LET_OR_RETURN(feature, description_->own(command.name));
    nodes_->forgetReads();
    const auto work = [&] {
        return features_->select(*feature)
            .and_then([&] { return nodes_->execute(feature->node); })
            .map_error([&](const Error& why) {
                return concernsOneFeature(why)
                           ? Error{why.kind == ErrorKind::Source ? ErrorKind::BadInput : why.kind,
                                   Text::tr("%1 cannot be run: %2.").arg(feature->name, why.message)}
                           : why;
            });
    };
    LET_OR_RETURN(pauses, needsPause(*feature));
    return pauses || feature->node == "UserSetLoad" ? transport_->whileStopped(work) : work();
}

Result<bool> GenicamDriver::readAhead(Extent extent) {
    constexpr Duration slice = 40ms;
    OwnFeatures features = pictureFeatures();
    features.insert(features.end(), onScreen_.begin(), onScreen_.end());
    for (const Feature* feature : extent == Extent::Picture ? Features() : description_->listed)
        features.push_back(static_cast<const GenicamFeature*>(feature));
    return readUnknown(features, slice);
}

void GenicamDriver::prefer(const Features& features) {
    onScreen_.clear();
    for (const Feature* feature : features)
        if (const Result<const GenicamFeature*> found = description_->own(feature->name))
            onScreen_.push_back(*found);
}

Result<> GenicamDriver::poll() {
    // This shows whether the camera is there, even if nothing else is to be read.
    std::array<std::uint8_t, 4> first{};
    if (const Result<> answers = transport_->read(0, first); !answers && !concernsOneFeature(answers.error()))
        return answers;
    // What is on screen may change by itself, as a temperature or an automatic exposure does.
    constexpr std::size_t atOnce = 4;
    nodes_->forgetReads();
    ++pollTurn_;
    const OwnFeatures watched = onScreen_.empty() ? pictureFeatures() : onScreen_;
    RawKeys keys;
    for (std::size_t i = 0; i < std::min(atOnce, watched.size()); ++i) {
        const GenicamFeature& feature = *watched[(pollTurn_ * atOnce + i) % watched.size()];
        LET_OR_RETURN(key, feature.selected.empty() ? features_->read(feature) : QString());
        keys.insert(key);
    }
    return observer().afterRead(
        features_->steadyPart(restricted(features_->settings().raw, keys), FeatureCache::Unread::MayBeOn));
}

Result<> GenicamDriver::rest() {
    const Line::Unstoppable unstoppable(line());
    nodes_->forgetReads();
    return nodes_->takeDueEndings().and_then([this] { return nodes_->release(); });
}

Result<QStringList> GenicamDriver::restoreSelection(const Selection& home) {
    LET_OR_RETURN(taken, nodes_->returnTo(home));
    QStringList moved;
    QStringList sentences;
    for (const auto& [node, value] : taken) {
        if (node == "FileOperationExecute")
            sentences << Text::tr("A command that was cut off had left one of the camera's files open, which is now "
                                  "closed. If that was \"file put\", the file may be half written: put it again.");
        else if (!value.isEmpty() && !node.startsWith("File"))
            moved.prepend(node + " = " + value);
    }
    if (!moved.empty())
        sentences << Text::tr("A command that was cut off had moved these selectors, which are now put back: %1.")
                         .arg(moved.join(", "));
    return gamma_ ? gamma_->followSelector().map([&] { return sentences; }) : sentences;
}

} // namespace camtune
