#include "core/sim/simulator.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/genicam/xml_file.h"
#include "core/sim/basler_device.h"
#include "core/sim/eliixa_device.h"
#include "core/sim/fv_device.h"
#include "core/sim/gencp_device.h"
#include "core/sim/hitachi_device.h"
#include "core/sim/imperx_device.h"
#include "core/sim/jai_device.h"
#include "core/sim/mt9v012_device.h"
#include "core/sim/opal_device.h"
#include "core/sim/own_description.h"
#include "core/sim/stc_device.h"
#include "core/sim/xiimus_device.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <utility>

namespace camtune::sim {
namespace {

std::unique_ptr<Device> makeDevice(const QString& model, const Options& options) {
    if (model == "stc-spb881pcl")
        return std::make_unique<StcDevice>(StcDevice::Model::Mono, options);
    if (model == "stc-spc881pcl")
        return std::make_unique<StcDevice>(StcDevice::Model::Colour, options);
    if (model == "fv-g200b1")
        return std::make_unique<FvDevice>(FvDevice::Model::Mono, options);
    if (model == "fv-g200-color")
        return std::make_unique<FvDevice>(FvDevice::Model::Colour, options);
    if (model == "xiimus-4096ct")
        return std::make_unique<XiimusDevice>(options);
    if (model == "jai-sw-4000m")
        return std::make_unique<JaiSwDevice>(options);
    if (model == "jai-go-5000m")
        return std::make_unique<JaiGoDevice>(options);
    if (model == "adimec-opal-1000m")
        return std::make_unique<OpalDevice>(options);
    if (model == "e2v-eliixa-plus")
        return std::make_unique<EliixaDevice>(options);
    if (model == "basler-sprint")
        return std::make_unique<BaslerDevice>(options);
    if (model == "hitachi-kp-f500pcl")
        return std::make_unique<HitachiDevice>(options);
    if (model == "imperx-c1921")
        return std::make_unique<ImperxDevice>(options);
    return model == "mt9v012" ? std::make_unique<Mt9v012Device>(options) : nullptr;
}

} // namespace

QStringList Simulator::models() {
    return {"stc-spb881pcl", "stc-spc881pcl",      "fv-g200b1",    "fv-g200-color",     "xiimus-4096ct",
            "mt9v012",       "jai-sw-4000m",       "jai-go-5000m", "adimec-opal-1000m", "e2v-eliixa-plus",
            "basler-sprint", "hitachi-kp-f500pcl", "imperx-c1921"};
}

Result<std::shared_ptr<Simulator>> Simulator::create(const QString& model, const Options& options) {
    if (sameName(model, genicamName) || namesGenicamFile(model)) {
        LET_OR_RETURN(file, namesGenicamFile(model) ? readFile(model, largestGenicamXml) : ownDescription(options));
        LET_OR_RETURN(device, GencpDevice::create(file, options));
        return std::make_shared<Simulator>(std::move(device));
    }
    std::unique_ptr<Device> device = makeDevice(model.toLower(), options);
    if (!device)
        return badInput(Text::tr("There is no simulator for \"%1\". There are: %2.")
                            .arg(model, (models() << genicamName).join(", ")));
    return std::make_shared<Simulator>(std::move(device));
}

void Simulator::transmit(ByteView bytes, Baud hostBaud, TimePoint now) {
    const std::scoped_lock lock(mutex_);
    TimePoint time = toCamera_.empty() ? now : std::max(now, toCamera_.back().arrives);
    for (const std::uint8_t byte : bytes)
        toCamera_.push_back({byte, hostBaud, time += wireTime(1, hostBaud)});
}

Bytes Simulator::collect(Baud hostBaud, TimePoint now) {
    const std::scoped_lock lock(mutex_);
    const auto receive = [this](const InFlight& own) {
        inAdapter_.push_back({own.byte, own.baud, own.arrives + device_->options.adapterDelay});
    };
    for (; !toCamera_.empty() && toCamera_.front().arrives <= now; toCamera_.pop_front()) {
        const InFlight& heard = toCamera_.front();
        if (device_->options.adapterEcho)
            receive(heard);
        device_->passTime(heard.arrives);
        const Baud baud = device_->baud();
        if (!on_ || heard.baud != baud)
            continue;
        if (heard.arrives - std::exchange(lastHeard_, heard.arrives) > device_->commandPatience())
            device_->dropCommand();
        Reply reply = device_->hear(heard.byte, heard.arrives);
        const Baud replyBaud = reply.baud.value_or(baud);
        answer(std::move(reply), replyBaud, heard.arrives);
    }
    for (; !toHost_.empty() && toHost_.front().arrives <= now; toHost_.pop_front())
        if (toHost_.front().baud == hostBaud)
            receive(toHost_.front());
    Bytes bytes;
    for (; !inAdapter_.empty() && inAdapter_.front().arrives <= now; inAdapter_.pop_front())
        bytes.push_back(inAdapter_.front().byte);
    return bytes;
}

void Simulator::answer(Reply reply, Baud baud, TimePoint at) {
    if (reply.bytes.empty())
        return;
    const Faults& faults = device_->options.faults;
    Dice& dice = device_->dice;
    const auto happens = [&](double chance) { return dice.roll(chance * reply.share); };
    if (happens(faults.lost))
        return;
    const bool tooFast = bitsPerSecond(baud) > device_->options.poorAbove.value_or(INT_MAX);
    if (happens(tooFast ? 0.2 : faults.garbled)) {
        std::uint8_t& byte = reply.bytes[dice.below(reply.bytes.size())];
        byte = dice.spoil(byte);
    }
    const std::size_t gapBefore = happens(faults.split) ? dice.below(reply.bytes.size()) : reply.bytes.size();
    if (happens(faults.cut))
        reply.bytes.resize(dice.below(reply.bytes.size()));

    TimePoint time = at + reply.delay + (happens(faults.late) ? faults.lateBy : 0ms);
    if (!toHost_.empty())
        time = std::max(time, toHost_.back().arrives);
    for (std::size_t i = 0; i < reply.bytes.size(); ++i)
        toHost_.push_back({reply.bytes[i], baud, time += wireTime(1, baud) + (i == gapBefore ? 30ms : 0ms)});
}

std::optional<TimePoint> Simulator::nextEvent() const {
    const std::scoped_lock lock(mutex_);
    std::optional<TimePoint> next;
    for (const auto* queue : {&toCamera_, &toHost_, &inAdapter_})
        if (!queue->empty())
            next = std::min(next.value_or(TimePoint::max()), queue->front().arrives);
    return next;
}

void Simulator::switchOff() {
    const std::scoped_lock lock(mutex_);
    on_ = false;
    toHost_.clear();
}

void Simulator::switchOn() {
    const std::scoped_lock lock(mutex_);
    on_ = true;
    ++powerOns_;
    for (const std::uint8_t byte : device_->powerOn())
        toHost_.push_back({byte, device_->baud(), {}});
}

bool Simulator::isOn() const {
    const std::scoped_lock lock(mutex_);
    return on_;
}

std::uint16_t Simulator::peek(const QString& memory, std::size_t index) {
    return withDevice([&](Device& device) { return device.memories().at(memory)[index]; });
}

void Simulator::poke(const QString& memory, std::size_t index, std::uint16_t word) {
    withDevice([&](Device& device) { device.memories().at(memory)[index] = word; });
}

void Simulator::loadState(const QString& path) {
    if (const auto saved = readFile(path, 16 * mebibyte))
        restoreState(QJsonDocument::fromJson(*saved).object());
}

void Simulator::saveState(const QString& path) {
    const Result<> saved = makeFolder(QFileInfo(path).path()).and_then([&] {
        return writeFile(path, QJsonDocument(saveState()).toJson(QJsonDocument::Compact));
    });
    if (!saved)
        qWarning("%s", qUtf8Printable(saved.error().message));
}

QJsonObject Simulator::saveState() {
    return withDevice([](Device& device) {
        QJsonObject flat;
        for (const auto& [name, numbers] : device.flat)
            flat[name] = QString::fromLatin1(QByteArray(reinterpret_cast<const char*>(numbers.data()),
                                                        static_cast<qsizetype>(numbers.size() * sizeof(int)))
                                                 .toBase64());
        QJsonObject state = device.state();
        if (!flat.empty())
            state["flat"] = flat;
        if (device.options.defocus > 0)
            state["defocus"] = device.options.defocus;
        return state;
    });
}

bool Simulator::restoreState(const QJsonObject& state) {
    return withDevice([&](Device& device) {
        if (!device.restore(state))
            return false;
        device.options.defocus = std::clamp(state["defocus"].toDouble(), 0.0, mostDefocus);
        device.flat.clear();
        for (const QString& name : state["flat"].toObject().keys()) {
            const QByteArray bytes = QByteArray::fromBase64(state["flat"][name].toString().toLatin1());
            std::vector<int>& numbers = device.flat[name];
            numbers.resize(bytes.size() / sizeof(int));
            std::copy_n(bytes.begin(), numbers.size() * sizeof(int), reinterpret_cast<char*>(numbers.data()));
        }
        return true;
    });
}

} // namespace camtune::sim
