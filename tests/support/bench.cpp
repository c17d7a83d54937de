#include "tests/support/bench.h"

#include "core/base/text.h"
#include "core/drivers/described/register_lut.h"
#include "core/drivers/genicam/genicam_camera.h"
#include "core/drivers/text/text_camera.h"
#include "core/rig/catalog.h"
#include "core/rig/stand_in.h"
#include "core/sim/direct_link.h"

#include <csignal>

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

Bench::Bench(const QString& model, const sim::Options& options) {
    if (sim::Simulator::models().contains(model) || model.endsWith(".toml"))
        features = std::static_pointer_cast<const FeatureMap>(must(findCamera(model)));
    description = std::dynamic_pointer_cast<const RegisterMap>(features);
    simulator = must(features ? simulatorFor(features, options) : sim::Simulator::create(model, options));
}

Bench::~Bench() {
    beforeSending = nullptr;
    disconnect();
}

Result<> Bench::connect(const ConnectOptions& options, const DescriptionPtr& as) {
    disconnect();
    if (!features) {
        ConnectOptions again = options;
        again.earlier = ownDescription;
        LET_OR_RETURN(transport, openGencpTransport(std::make_unique<BenchLink>(*this), again));
        LET_OR_RETURN(genicam, GenicamCamera::connect(std::move(transport), again));
        ownDescription = genicam->description().shared_from_this();
        camera_ = std::move(genicam);
        return {};
    }
    const DescriptionPtr model = as ? as : description ? DescriptionPtr(description) : features;
    const auto keep = [this](auto&& connected) { camera_ = std::forward<decltype(connected)>(connected); };
    if (const auto text = std::dynamic_pointer_cast<const TextDescription>(model))
        return TextCamera::connect(text, std::make_unique<BenchLink>(*this), options).map(keep);
    return RegisterCamera::connect(std::static_pointer_cast<const RegisterMap>(model),
                                   std::make_unique<BenchLink>(*this), options)
        .map(keep);
}

RegisterCamera& Bench::camera() {
    return dynamic_cast<RegisterCamera&>(anyCamera());
}

Camera& Bench::anyCamera() {
    if (!camera_)
        must(connect());
    return *camera_;
}

DefectTable* Bench::defects() {
    return camera().defects();
}

void Bench::disconnect() {

    camera_.reset();
}

Result<> Bench::command(const std::function<Result<>()>& work, const ConnectOptions& options) {
    Result<> result;
    try {
        result = connect(options).and_then([&] {
            return anyCamera().confirmed(
                [&] { return anyCamera().findUnfinishedJob().and_then([&](const auto&) { return work(); }); });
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
    return anyCamera().set(assignmentsOf(anyCamera().description(), text), adjust);
}

double Bench::get(const QString& name) {
    const RegisterFeature& feature = asRegisters(*must(description->require(name)));
    return feature.value(must(camera().read(feature.inputs)));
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

FileSizeLimit::FileSizeLimit(std::size_t bytes) {
    std::signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &before_);
    const rlimit limit{bytes, before_.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
}

FileSizeLimit::~FileSizeLimit() {
    setrlimit(RLIMIT_FSIZE, &before_);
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
