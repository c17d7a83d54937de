#include "tests/support/bench.h"

#include "core/base/document.h"
#include "core/base/text.h"
#include "core/rig/catalog.h"
#include "core/rig/stand_in.h"
#include "core/sim/direct_link.h"

#include <QRegularExpression>
#include <QtEndian>

namespace camtune::test {
namespace {

struct Killed {};

class BenchLink final : public sim::DirectLink {
public:
    explicit BenchLink(Bench& bench) : DirectLink(bench.simulator), bench_(bench) {}

    TimePoint now() const override { return bench_.now; }
    bool supports(Baud /*baud*/) const override { return bench_.linkChangesBaud; }

    Result<> write(ByteView bytes) override {
        if (bench_.beforeSending)
            RETURN_ON_ERROR(bench_.beforeSending(bytes));
        bench_.sent.emplace_back(bytes.begin(), bytes.end());
        return DirectLink::write(bytes);
    }

private:
    void waitUntil(TimePoint time) override { bench_.now = std::max(bench_.now, time); }

    Bench& bench_;
};

RawValues valuesIn(sim::GenicamRegisters& camera) {
    RawValues values;
    const auto add = [&](const QString& key, const QString& feature) {
        const QString text = camera.value(feature).value();
        values[key] = quoted(text.front().isDigit() ? formatNumber(text.toDouble()) : text);
    };
    for (const QString feature : {"ExposureAuto",
                                  "ExposureTime",
                                  "AcquisitionFrameRateEnable",
                                  "AcquisitionFrameRate",
                                  "TriggerMode",
                                  "BlackLevel",
                                  "Width",
                                  "Height",
                                  "OffsetX",
                                  "OffsetY",
                                  "BinningVertical",
                                  "ReverseX",
                                  "ReverseY",
                                  "PixelFormat",
                                  "TestPattern",
                                  "LUTEnable",
                                  "FfcEnable",
                                  "FfcMode",
                                  "ColorTransformationEnable",
                                  "DefectCorrectionEnable",
                                  "BalanceWhiteAuto",
                                  "TriggerDelay",
                                  "InputFilter"})
        add(feature, feature);
    for (const QString key : {"Gain[All]", "Gain[Red]", "Gain[Blue]", "BalanceRatio[Red]", "BalanceRatio[Blue]",
                              "LineInverter[Line1]", "LineInverter[Line2]"}) {
        const QString name = key.section('[', 0, 0);
        camera.put(name == "LineInverter" ? "LineSelector" : name + "Selector", channelOf(key));
        if (name != "BalanceRatio" || camera.value("BalanceWhiteAuto") == "Off")
            add(key, name);
    }
    for (int place = 0; place < 9; ++place) {
        const QString selected = QString("Gain%1%2").arg(place / 3).arg(place % 3);
        camera.put("ColorTransformationValueSelector", selected);
        add("ColorTransformationValue[" + selected + ']', "ColorTransformationValue");
    }
    const QString digits = camera.value("LUTValueAll").value().mid(2);
    GammaTable table{{1024, 4095}};
    for (qsizetype step = 0; int& output : table.steps)
        output = QStringView(digits).mid(8 * step++, 8).toInt(nullptr, 16);
    values[tableKey()] = rawOf(table);
    DefectEntries entries;
    for (const QPoint pixel : camera.defects())
        entries.push_back({static_cast<int>(entries.size()), {pixel.x(), pixel.y()}});
    values[defectsKey] = rawOf(entries);
    return inAnySlots(values);
}

double nearestOnGrid(const RegisterFeature& feature, double value, const Registers& state) {
    FeatureState limits;
    limits.range = rangeOf(feature, state);
    limits.step = stepOf(feature, state);
    limits.onGrid = feature.step.has_value();
    limits.round = [&](double near) { return nearestValue(feature, near, state); };
    return limits.nearest(value);
}

} // namespace

Result<RegisterMapPtr> findRegisterMap(const QString& idOrPath) {
    return findCamera(idOrPath).map(
        [](const DescriptionPtr& found) { return std::static_pointer_cast<const RegisterMap>(found); });
}

GammaTable tableOf(const Curve& curve) {
    return GammaTable::sampling(registerTableShape, curve);
}

bool holdsNearest(const Assignment& asked, const Registers& state) {
    const RegisterFeature& feature = asRegisters(*asked.feature);
    return feature.value(state) == (feature.isNumber() ? nearestOnGrid(feature, asked.value, state) : asked.value);
}

Bytes bytesOf(const QString& hexText) {
    const QByteArray bytes = QByteArray::fromHex(hexText.toLatin1());
    return {bytes.begin(), bytes.end()};
}

sim::Options freeRunning() {
    sim::Options options;
    options.start = sim::Options::Start::FreeRun;
    return options;
}

std::vector<Assignment> assignmentsOf(const Description& description, const QString& text) {
    std::vector<Assignment> assignments;
    for (const QString& word : text.split(' ', Qt::SkipEmptyParts))
        assignments.push_back(must(parseAssignment(description, word)));
    return assignments;
}

Assignment randomAssignment(const RegisterFeature& feature, const Registers& state, std::mt19937& random) {
    const auto raw = feature.rawMin + static_cast<Raw>(random()) % (feature.rawMax - feature.rawMin + 1);
    return {&feature, feature.isNumber()        ? nearestOnGrid(feature, feature.valueAt(raw, state), state)
                      : feature.choices.empty() ? feature.valueAt(raw, state)
                                                : feature.choices.at(raw % feature.choices.size()).codes.front()};
}

Registers withHostDefaults(const FeatureMap& description, const Registers& registers) {
    return overlaid(restricted(description.factoryState(), description.addressesWith({RegisterRole::Host})), registers);
}

std::string nameOfModel(const testing::TestParamInfo<QString>& info) {
    return QString(info.param).replace('-', '_').toStdString();
}

QStringList registerModels() {
    return sim::Simulator::models().first(6);
}

QStringList allModels() {
    return sim::Simulator::models() << "genicam";
}

RawValues inAnySlots(RawValues values) {
    if (values.contains(defectsKey)) {
        DefectEntries entries = must(defectsIn(values[defectsKey]));
        std::ranges::sort(entries, {}, &DefectEntry::point);
        for (int slot = 0; DefectEntry & entry : entries)
            entry.slot = slot++;
        values[defectsKey] = rawOf(entries);
    }
    return values;
}

Bench::Bench(const QString& model, const sim::Options& options) {
    if (sim::Simulator::models().contains(model) || model.endsWith(".toml"))
        features = std::static_pointer_cast<const FeatureMap>(must(findCamera(model)));
    description = std::dynamic_pointer_cast<const RegisterMap>(features);
    sim::Options own = options;
    own.isGige = model == overGige;
    if (own.isGige)
        gige_ = std::make_unique<GigeBench>(*this);
    simulator =
        must(features ? simulatorFor(features, own) : sim::Simulator::create(own.isGige ? "genicam" : model, own));
}

Bench::~Bench() {
    beforeSending = nullptr;
    disconnect();
}

Result<> Bench::connect(const ConnectOptions& options, const DescriptionPtr& as) {
    disconnect();
    ConnectOptions again = options;
    again.earlier = ownDescription;
    const DescriptionPtr model = as            ? as
                                 : description ? DescriptionPtr(description)
                                 : features    ? features
                                               : must(findCamera("genicam"));
    LET_OR_RETURN(connected,
                  gige_ ? gige_->connect(again) : connectCamera(model, std::make_unique<BenchLink>(*this), again));
    camera_ = std::move(connected);
    if (!features)
        ownDescription = camera_->description().shared_from_this();
    return {};
}

RegisterDriver& Bench::driver() {
    return dynamic_cast<RegisterDriver&>(camera().driver());
}

Camera& Bench::camera() {
    if (!camera_)
        must(connect());
    return *camera_;
}

DefectList* Bench::defects() {
    return camera().defects();
}

void Bench::disconnect() {

    camera_.reset();
}

Result<> Bench::command(const std::function<Result<>()>& work, const ConnectOptions& options) {
    Result<> result;
    try {
        result = connect(options).and_then([&] {
            return camera().confirmed(
                [&] { return camera().findUnfinishedJob().and_then([&](const auto&) { return work(); }); });
        });
        // The destructor would do this, but a kill must not come in there.
        if (camera_)
            std::ignore = camera_->rest();
    } catch (const Killed&) {
        result = fail(ErrorKind::Cancelled, "killed");
    }
    beforeSending = [](ByteView) { return Result<>(fail(ErrorKind::Link, "ended")); };
    disconnect();
    beforeSending = nullptr;
    ask({}, 9600, 15s); // Whatever was on its way arrives.
    if (!simulator->isOn())
        simulator->switchOn();
    return result;
}

void Bench::cyclePowerAfter(std::size_t requests, Duration outage) {
    struck = false;
    beforeSending = [this, requests, outage, onAt = TimePoint()](ByteView) mutable {
        if (!struck && requests-- == 0) {
            struck = true;
            onAt = now + outage;
            simulator->switchOff();
        }
        if (!simulator->isOn() && now >= onAt)
            simulator->switchOn();
        return Result<>();
    };
}

void Bench::killWhen(const std::function<bool()>& condition) {
    struck = false;
    beforeSending = [this, condition](ByteView) -> Result<> {
        if (struck)
            return fail(ErrorKind::Link, "killed");
        if (!condition())
            return {};
        struck = true;
        throw Killed();
    };
}

Result<Change> Bench::set(const QString& text, Adjust adjust) {
    return camera().set(assignmentsOf(camera().description(), text), adjust);
}

double Bench::get(const QString& name) {
    const RegisterFeature& feature = asRegisters(*must(description->require(name)));
    return feature.value(must(driver().values().read(feature.inputs)));
}

Bytes Bench::ask(const QString& hexText, int baud, Duration patience) {
    simulator->transmit(bytesOf(hexText), Baud{baud}, now);
    now += patience;
    return simulator->collect(Baud{baud}, now);
}

QStringList Bench::writes() const {
    QStringList frames;
    for (const Bytes& frame : sent)
        if (frame.size() > 5 && frame[0] == 2 && (frame[1] & 2) != 0)
            frames << hexBytes(frame);
    return frames;
}

int Bench::liveNumber(int first, int bytes) const {
    return bytes == 0 ? 0 : live(first) | liveNumber(first + 1, bytes - 1) << 8;
}

std::vector<std::uint16_t> Bench::memory(const QString& name) const {
    return simulator->withDevice([&](sim::Device& device) {
        const std::span words = device.memories().at(name);
        return std::vector(words.begin(), words.end());
    });
}

sim::TextDevice::Values Bench::textValues(Page page) const {
    return simulator->withDevice([page](sim::Device& device) {
        auto& own = dynamic_cast<sim::TextDevice&>(device);
        return page == Page::Live ? own.live() : own.atPowerOn();
    });
}

std::optional<GammaTable> Bench::trueTable(Page page) const {
    if (!features->tableShape)
        return std::nullopt;
    return description ? gammaTableIn(*description, truth(page))
                       : GammaTable{*features->tableShape, textValues(page).at("table")};
}

Registers Bench::truth(Page page) const {
    if (!description) {
        const sim::TextDevice::Values values = textValues(page);
        Registers words;
        for (const Address address : features->stateAddresses())
            words[address] =
                static_cast<Word>(values.at(features->nameOf(address).section('.', 0, 0)).at(address.offset));
        return words;
    }
    const bool banks = description->memoryBanks.has_value();
    const std::vector<std::uint16_t> words = memory(page == Page::Live ? "live" : banks ? "banks" : "eeprom");
    Registers registers;
    for (const Address address : description->stateAddresses())
        registers[address] =
            words.at(address.offset - (banks ? 192 : 0) + (address.bank != 0 || address.device != 0 ? secondSpace : 0));
    return registers;
}

DefectEntries Bench::trueDefects(Page page) const {
    DefectEntries entries;
    if (auto values = description ? sim::TextDevice::Values() : textValues(page); values.contains("defect x"))
        for (std::size_t slot = 0; slot < values["defect x"].size(); ++slot)
            if (const TablePoint point{values["defect x"][slot], values["defect y"][slot]}; point != TablePoint())
                entries.push_back({static_cast<int>(slot), point});
    if (!description || !description->defectTable)
        return entries;
    const std::vector<std::uint16_t> words = memory(page == Page::Live ? "defects" : "saved defects");
    for (std::size_t i = 0; i < words.size(); i += 2)
        if (words[i] != 0xFFFF)
            entries.push_back({static_cast<int>(i / 2), {words[i], words[i + 1]}});
    return entries;
}

QString Bench::stateOf(Page page) const {
    if (!features)
        return withRegisters(
            [page](sim::GenicamRegisters& own) { return page == Page::Live ? own.liveState() : own.storedState(); });
    QString text;
    for (const auto& [name, value] : features->toRaw(truth(page)))
        text += name + '=' + value + ' ';
    // A table that cannot be read is in no backup or preset.
    if (!description && features->tableShape && features->tableReadable)
        text += trueTable(page)->toText(",") + ' ';
    for (const DefectEntry& entry : trueDefects(page))
        text += QString("%1:%2 ").arg(entry.slot).arg(toText(entry.point));
    return text;
}

Holdings Bench::holdings() const {
    Holdings held;
    if (!features) {
        withRegisters([&](sim::GenicamRegisters& own) {
            for (const char* selector : {"GainSelector", "BalanceRatioSelector", "LUTIndex", "DefectCorrectionIndex",
                                         "UserSetSelector", "LineSelector"})
                held.selectors[selector] = own.value(selector).value();
            own.aside([&] { held.live = valuesIn(own); });
            own.aside([&] {
                own.powerOn();
                held.stored = valuesIn(own);
            });
        });
        return held;
    }
    for (const auto& [page, values] : {std::pair{Page::Live, &held.live}, {Page::PowerOn, &held.stored}}) {
        if (page == Page::PowerOn && features->powerOnMemory == PowerOnMemory::None)
            continue;
        *values = features->toRaw(truth(page));
        if (!description && features->tableShape && features->tableReadable)
            (*values)[tableKey()] = rawOf(*trueTable(page));
        if (features->defectSlots > 0 && features->defectsWritable)
            (*values)[defectsKey] = rawOf(trueDefects(page));
    }
    if (!description)
        held.selectors["index"] = QString::number(simulator->withDevice(
            [](sim::Device& device) { return dynamic_cast<sim::TextDevice&>(device).working("index"); }));
    return held;
}

QStringList Bench::looseSettings() const {
    const QString model = features ? features->id : QString();
    if (model.startsWith("fv"))
        return {"BlackLevel=20", "AutoWeight1=7", "AutoWeight2=9"};
    if (model.startsWith("xiimus"))
        return {"DigitalGainRed=2", "DigitalGainBlue=4", "DigitalGainGreen=8"};
    if (model.startsWith("basler"))
        return {"Gain=6", "ExposureTime=50", "Width=1024"};
    if (model.startsWith("hitachi"))
        return {"Gain=6", "ShutterVariable=9", "ShutterPreset=Fixed1"};
    if (model.startsWith("imperx"))
        return {"Gain=6", "ExposureTime=50", "ReverseX=1"};
    if (model == "mt9v012")
        return {"GainRed=3", "ShutterWidth=100", "GainBlue=2"};
    return {"Gain=6", "BlackLevel=9", "ExposureTime=50"};
}

bool Bench::runsCommand(ByteView request, const QString& command) const {
    const qint64 address = withRegisters(
        [&](sim::GenicamRegisters& own) { return own.xml().find(command + "Code")->text("Address").toLongLong(); });
    if (gige_)
        return request.size() == 5 && request[0] == 1 && qFromBigEndian<quint32>(&request[1]) == address;
    // A write of GenCP has its command at byte 10, and its address at 16.
    return request.size() == 28 && request[11] == 2 && qFromBigEndian<qint64>(&request[16]) == address;
}

bool Bench::savesSet(ByteView request) const {
    return features ? QString::fromLatin1(QByteArrayView(request))
                          .contains(QRegularExpression(R"(^(SA=|@SC\d|w scfg|\x01\x04\x01\x01\x28\x06))"))
                    : runsCommand(request, "UserSetSave");
}

bool Bench::loadsSet(ByteView request) const {
    return features ? QString::fromLatin1(QByteArrayView(request))
                          .contains(QRegularExpression(R"(^(LD=|@LC\d|w rcfg|\x01\x04\x01\x01\x28\x05))"))
                    : runsCommand(request, "UserSetLoad");
}

bool Bench::savesBlindly(ByteView request) const {
    if (!features)
        return runsCommand(request, "DefectCorrectionSave");
    if (features->id.startsWith("hitachi"))
        return request.size() > 2 && request[0] == 2 && request[2] == '1';
    return description && (description->memoryBanks ? request.size() == 2 && request[0] == 191
                                                    : std::ranges::equal(request, bytesOf("02 02 D0 01 20 03")));
}

sim::Conduct Bench::conduct() const {
    return simulator->withDevice([](const sim::Device& device) { return device.conduct; });
}

sim::Readout Bench::readout() const {
    return simulator->withDevice([](const sim::Device& device) { return device.readout(); });
}

void Bench::setFaults(const sim::Faults& faults) const {
    simulator->withDevice([&](sim::Device& device) { device.options.faults = faults; });
}

Frame Bench::picture(const FramePtr& scene, int steps) {
    Frame frame;
    simulator->withDevice([&](sim::Device& device) {
        if (!sensor_ || scene != scene_)
            sensor_.emplace(sim::Scene(device.sensorSize(), scene), device.badPixels());
        scene_ = scene;
        for (int step = 0; step < steps; ++step)
            device.adapt(sensor_->scene());
        sensor_->capture(device.readoutOnBench(), 0, frame);
    });
    return frame;
}

Frame makeFrame(const FrameLayout& layout, const std::function<int(int, int, int)>& value) {
    Frame frame;
    frame.reshape(layout);
    std::ranges::fill(frame.data, 0xEE); // Padding must never show.
    for (int y = 0; y < frame.height(); ++y) {
        std::uint8_t* byte = frame.row(y);
        for (int x = 0; x < frame.width(); ++x) {
            for (int sample = 0; sample < layout.format.samplesPerPixel(); ++sample) {
                const int level = value(x, y, sample);
                *byte++ = static_cast<std::uint8_t>(level);
                if (layout.format.depth > 8)
                    *byte++ = static_cast<std::uint8_t>(level >> 8);
            }
        }
    }
    return frame;
}

Frame nextFrame(FrameSource& source) {
    Frame frame;
    for (const TimePoint giveUpAt = Clock::now() + 60s; must(source.grab(frame, 50ms)) != Grab::Delivered;)
        if (Clock::now() > giveUpAt)
            throw std::runtime_error("no frame came");
    return frame;
}

FramePtr flatScene(int red, int green, int blue) {
    return std::make_shared<Frame>(makeFrame({{8, 8}, {Colours::Rgb, 8}, 0}, [=](int, int, int sample) {
        return std::array{red, green, blue}.at(sample);
    }));
}

Baud Bench::trueBaud() const {
    return simulator->withDevice([this](sim::Device& device) {
        device.passTime(now + 1s);
        return device.baud();
    });
}

} // namespace camtune::test
