#include "core/drivers/genicam/genicam_camera.h"

#include "core/base/document.h"
#include "core/base/maps.h"
#include "core/base/text.h"

namespace camtune {

Result<std::unique_ptr<GenicamCamera>> GenicamCamera::connect(std::unique_ptr<Transport> transport,
                                                              const ConnectOptions& options) {
    std::unique_ptr<GenicamCamera> camera(new GenicamCamera(std::move(transport), options));
    RETURN_ON_ERROR(camera->open());
    return camera;
}

Result<> GenicamCamera::open() {
    LET_OR_RETURN(file, transport_->fetchDescription(options().progress));
    // It is the camera's fault, and not the user's.
    LET_OR_RETURN(xml, GenicamXml::parse(file).map_error(afterWriting));
    LET_OR_RETURN(nodes, CameraNodes::open(
                             xml, *transport_, [this] { return requireRunning(); }, options().access));
    nodes_ = std::move(nodes);
    LET_OR_RETURN(description, GenicamDescription::read(*nodes_));
    const auto earlier = std::dynamic_pointer_cast<const GenicamDescription>(options().earlier);
    description_ = earlier && earlier->isLike(*description) ? earlier : description;
    LET_OR_RETURN(assumptions, loadAssumptions(*description_));
    takeAssumptions(assumptions);
    features_.emplace(*description_, *nodes_, *transport_);

    const GenicamFeature* number = description_->node(description_->serialNumberFeature);
    LET_OR_RETURN(given, number ? features_->readValue(*number) : std::nullopt);
    LET_OR_RETURN(serialNumber, given && !given->trimmed().isEmpty() ? *given : transport_->serialNumber());
    serialNumber_ = serialNumber.simplified();
    RETURN_ON_ERROR(journal_.open(*description_, options().port, serialNumber_));
    if (description_->defectScheme)
        defects_.emplace(*this, *description_->defectScheme);
    if (description_->tableShape)
        RETURN_ON_ERROR(confirmed([this] { return lut_.emplace(*this).open(); }));
    interruptions_ = transport_->interruptions();
    return {};
}

const Settings& GenicamCamera::settings() {
    Settings& shown = features_->settings();
    if (shown.assumptions != assumptions()) {
        shown.assumptions = assumptions();
        noteChange();
    }
    if (std::exchange(shownRevision_, shown.revision) != shown.revision && lut_)
        lut_->show(shown);
    shown.complete = std::ranges::all_of(description_->listed,
                                         [this](const Feature* feature) { return features_->knows(*feature); });
    return shown;
}

void GenicamCamera::forget() {
    nodes_->forgetReads();
    features_->forget();
    if (lut_)
        lut_->forget();
    tableFails_ = defectsFail_ = false;
    noteChange();
}

std::vector<const GenicamFeature*> GenicamCamera::pictureFeatures() const {
    std::vector<const GenicamFeature*> features;
    for (const FeatureName name : Known::ofPicture)
        if (const Feature* feature = description_->find(name))
            features.push_back(static_cast<const GenicamFeature*>(feature));
    return features;
}

Result<> GenicamCamera::readFeatures(std::span<const Feature* const> features) {
    return confirmed([&]() -> Result<> {
        for (const Feature* given : features) {
            LET_OR_RETURN(feature, own(*given));
            if (!features_->knows(*feature))
                RETURN_ON_ERROR(features_->read(*feature));
        }
        return {};
    });
}

Result<> GenicamCamera::readAll(Ask ask, Extent extent) {
    if (ask == Ask::Again)
        forget();
    const std::vector<const GenicamFeature*> ofPicture = pictureFeatures();
    Features features(ofPicture.begin(), ofPicture.end());
    if (extent == Extent::Listed)
        features.insert(features.end(), description_->listed.begin(), description_->listed.end());
    return confirmed([&] {
        return readFeatures(features).and_then(
            [&] { return extent == Extent::Selections ? withoutValue(readWhole({})) : Result<>(); });
    });
}

Result<RawValues> GenicamCamera::readValues(const std::set<QString>& keys) {
    // readRaw() leaves no trace of a feature in the settings.
    Features features;
    for (const QString& key : keys)
        if (const Result<const GenicamFeature*> feature = description_->own(key))
            features.push_back(*feature);
    return readFeatures(features).and_then([&] { return ValueCamera::readValues(keys); });
}

Result<RawValues> GenicamCamera::readWhole(const Progress& progress) {
    if (!requireWritable() && (lut_ || std::ranges::any_of(description_->listed, [](const Feature* feature) {
                                   return feature->copied && !feature->selectors.empty();
                               })))
        return badInput(Text::tr("To read all settings, CamTune must move the camera's selectors. It cannot while the "
                                 "camera is connected read-only."));
    nodes_->forgetReads();
    LET_OR_RETURN(features, features_->readSelections(progress));
    RawValues values;
    for (const GenicamFeature* feature : features) {
        const auto value = features_->settings().raw.find(feature->name);
        if (value == features_->settings().raw.end())
            continue;
        values.insert(*value);
        if (!features_->settings()[*feature].whyLocked)
            relyOn(value->first, value->second);
    }
    std::set<QString> tables;
    for (const QString& channel : !lut_                                 ? QStringList()
                                  : description_->tableChannels.empty() ? QStringList{QString()}
                                                                        : description_->tableChannels)
        tables.insert(tableKey(channel));
    return readRaw(tables).map([&](const RawValues& read) { return overlaid(values, read); });
}

Result<RawValues> GenicamCamera::readRaw(const std::set<QString>& keys) {
    RawValues values;
    for (const QString& key : keys) {
        if (isTableKey(key) && lut_) {
            RETURN_ON_ERROR(lut_->withChannel(channelOf(key), [&] {
                return lut_->read().map([&](const GammaTable& table) { values[key] = rawOf(table); });
            }));
        } else if (key == defectsKey && defects_) {
            RETURN_ON_ERROR(defects_->readRest({}, DefectList::Reading::Thorough));
            values[key] = defects_->toRaw();
        } else if (const Result<const GenicamFeature*> feature = description_->own(key)) {
            LET_OR_RETURN(value, features_->readValue(**feature));
            if (value)
                values[key] = quoted(*value);
        }
    }
    return values;
}

void GenicamCamera::prefer(const Features& features) {
    onScreen_.clear();
    for (const Feature* feature : features)
        if (const Result<const GenicamFeature*> found = own(*feature))
            onScreen_.push_back(*found);
}

Result<bool> GenicamCamera::readAhead() {
    // Between jobs a loss is no failure: takeLostValues() tells of it.
    const int losses = losses_;
    Result<bool> read = readNextUnknown();
    return losses_ == losses ? read : true;
}

Result<bool> GenicamCamera::readNextUnknown() {
    static constexpr Duration slice = 40ms;
    const auto readUnknown = [this](const auto& features) {
        return confirmedValue(*this, [&]() -> Result<bool> {
            bool readSome = false;
            for (const TimePoint until = transport_->now() + slice; const Feature* feature : features) {
                if (features_->knows(*feature) || (readSome && transport_->now() > until))
                    continue;
                RETURN_ON_ERROR(features_->read(*static_cast<const GenicamFeature*>(feature)));
                readSome = true;
            }
            return readSome;
        });
    };
    // What one ability cannot reach is said once, and the rest goes on.
    const auto givingUp = [this](const Result<>& result, bool& fails) -> Result<bool> {
        fails = !result && result.error().kind == ErrorKind::Refused;
        if (fails)
            warnOf(result);
        return result || fails ? Result<bool>(true) : fail(result.error());
    };
    for (const auto& features : {pictureFeatures(), onScreen_})
        if (Result<bool> read = readUnknown(features); read != false)
            return read;
    if (lut_ && !tableFails_ && !settings().table)
        return givingUp(withoutValue(lut_->confirmSome()), tableFails_);
    if (defects_ && !defectsFail_ && !defects_->isRead())
        return givingUp(defects_->readSome(slice), defectsFail_);
    return readUnknown(description_->listed);
}

Result<> GenicamCamera::poll() {
    const int losses = losses_;
    const Result<> polled = confirmed([this]() -> Result<> {
        // It shows whether the camera is there, even if nothing else is to be read.
        std::array<std::uint8_t, 4> first{};
        if (const Result<> answers = transport_->read(0, first); !answers && !concernsOneFeature(answers.error()))
            return answers;
        ++pollTurn_;
        if (!witnesses_.empty()) {
            const auto& [key, value] =
                *std::next(witnesses_.begin(), static_cast<std::ptrdiff_t>(pollTurn_ % witnesses_.size()));
            LET_OR_RETURN(present, readRaw({key}));
            if (present != RawValues{{key, value}}) {
                noteLoss();
                return {};
            }
        }
        // What is on screen may change by itself, as a temperature or an automatic exposure does.
        constexpr std::size_t atOnce = 4;
        const std::vector<const GenicamFeature*> watched = onScreen_.empty() ? pictureFeatures() : onScreen_;
        for (std::size_t i = 0; i < std::min(atOnce, watched.size()); ++i)
            if (const GenicamFeature* feature = watched[(pollTurn_ * atOnce + i) % watched.size()];
                feature->selected.empty())
                RETURN_ON_ERROR(features_->read(*feature));
        return {};
    });
    return losses_ == losses ? polled : Result<>();
}

Result<> GenicamCamera::rest() {
    return unstoppable([this] { return nodes_->release(); });
}

} // namespace camtune
