#include "core/rig/camera_finder.h"

#include "core/base/text.h"
#include "core/drivers/genicam/transport.h"
#include "core/link/echo_filter.h"
#include "core/protocol/sentech_framing.h"
#include "core/rig/catalog.h"
#include "core/rig/drivers.h"

#include <algorithm>
#include <set>

namespace camtune {
namespace {

/// For the first byte of an answer. It also lets a camera drop a question that it took for half a command.
constexpr Duration probePatience = 280ms;

/// What the tries at one rate have shown.
struct Round {
    std::set<Bytes> inVain; ///< First questions that got no answer of their own protocol.
    Bytes lastQuestion;     ///< The first of the last try.
    bool heard = false;
    std::set<std::uint8_t> writeStarts; ///< Wherever one of these stands, some camera takes it for a write.
};

/// Lends the link to a driver for one try, which it ends early if the first question is met by silence.
class ProbeLink final : public Link {
public:
    ProbeLink(Link& link, Round& round) : link_(link), round_(round) {}

    Result<> write(ByteView bytes) override {
        // A read may need another bank, and the selector is a reserved register to other models of the protocol.
        if (sentech::isWriteRequest(bytes))
            return givenUp();
        if (!answered_ &&
            std::ranges::any_of(bytes, [this](std::uint8_t byte) { return round_.writeStarts.contains(byte); }))
            return givenUp();
        if (!askedAt_) {
            round_.lastQuestion.assign(bytes.begin(), bytes.end());
            if (round_.inVain.contains(round_.lastQuestion))
                return givenUp();
            askedAt_ = now();
        }
        return link_.write(bytes);
    }

    Result<Bytes> read(Duration timeout) override {
        const TimePoint time = now();
        LET_OR_RETURN(bytes, link_.read(timeout));
        answered_ |= askedAt_ && !bytes.empty();
        round_.heard |= answered_;
        if (askedAt_ && !answered_ && time > *askedAt_ + probePatience)
            return givenUp();
        return bytes;
    }

    bool supports(Baud baud) const override { return link_.supports(baud); }
    Result<> setBaud(Baud baud) override { return link_.setBaud(baud); }
    TimePoint now() const override { return link_.now(); }

private:
    /// Of a kind that no driver retries.
    static tl::unexpected<Error> givenUp() { return fail(ErrorKind::Cancelled, {}); }

    Link& link_;
    Round& round_;
    std::optional<TimePoint> askedAt_;
    bool answered_ = false;
};

Result<QString> nameInBootstrap(Transport& transport) {
    QStringList parts;
    for (const std::uint64_t address : {0x0004U, 0x0044U}) {
        std::array<std::uint8_t, 65> text{};
        RETURN_ON_ERROR(transport.read(address, std::span(text).first(64)));
        parts << withControlsShown(QString(reinterpret_cast<const char*>(text.data())));
    }
    return parts.join(' ').trimmed();
}

/// Connects read-only, which checks the model. It gives the camera's own name, if that says more than the model's.
Result<QString> tryModel(const DescriptionPtr& model, std::unique_ptr<Link> link, Baud baud, const StopFlag* stop) {
    const ConnectOptions options{baud, Access::ReadOnly, stop, {}};
    if (model->comesFromCamera) {
        LET_OR_RETURN(transport, openGencpTransport(std::move(link), options));
        return nameInBootstrap(*transport);
    }
    return driverFactoryFor(model->protocolName)->open(model, std::move(link), options).map([](const auto& /*driver*/) {
        return QString();
    });
}

/// A try for each model that can run at the rate, or for every model if the far end sets the rate.
Result<std::optional<PortFinding>> tryRate(Link& link, std::optional<Baud> baud,
                                           const std::vector<DescriptionPtr>& models, const StopFlag* stop) {
    Round round;
    for (const DescriptionPtr& model : models)
        if (model->bareWriteStart)
            round.writeStarts.insert(*model->bareWriteStart);
    PortFinding finding{{}, baud, {}};
    for (const DescriptionPtr& model : models) {
        if (baud && std::ranges::find(model->bauds, *baud) == model->bauds.end())
            continue;
        // Only a register map can fit two models, and then they share a protocol.
        if (!finding.models.empty() &&
            (finding.models.front()->protocolName != "sentech" || model->protocolName != "sentech"))
            break;
        if (round.heard && model->protocolName == "gencp")
            break;
        const Result<QString> name =
            tryModel(model, std::make_unique<ProbeLink>(link, round), baud.value_or(model->bauds.front()), stop);
        if (stop && *stop != Stop::No)
            return stopped();
        if (name) {
            finding.models.push_back(model);
            finding.ownName = *name;
        } else if (name.error().kind == ErrorKind::Link) {
            return fail(name.error());
        } else if (name.error().kind != ErrorKind::Mismatch) {
            round.inVain.insert(round.lastQuestion);
        }
        // No other camera answers that question, and this one may be left holding half a command.
        if (round.heard && model->protocolName == "xiimus")
            break;
    }
    return round.heard ? std::optional(finding) : std::nullopt;
}

} // namespace

Result<std::optional<PortFinding>> findCameraOn(std::unique_ptr<Link> link, const StopFlag* stop) {
    const std::unique_ptr<Link> line = withoutEcho(std::move(link));
    std::vector<DescriptionPtr> models = builtInCameras();
    std::ranges::stable_sort(models, {},
                             [](const DescriptionPtr& model) { return driverFactoryFor(model->protocolName); });
    std::set<std::optional<Baud>> rates;
    for (const DescriptionPtr& model : models)
        for (const Baud baud : model->bauds)
            if (line->supports(baud))
                rates.insert(baud);
    if (rates.empty())
        rates.insert(std::nullopt);

    for (const std::optional<Baud> baud : rates)
        if (auto finding = tryRate(*line, baud, models, stop); !finding || *finding)
            return finding;
    return std::nullopt;
}

} // namespace camtune
