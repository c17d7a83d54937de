#include "core/base/text.h"
#include "core/genicam/xml_file.h"
#include "core/operations/commands.h"
#include "core/procedures/link_tuning.h"
#include "core/rig/gige_address.h"

namespace camtune::operations {
namespace {

struct GigeArguments {
    QString camera;
    QString address;
    QString gateway;
    QString share;
    bool persistent = false;
    bool force = false;
};

QJsonObject cameraAsJson(const GigeCamera& camera) {
    const GigeIdentity& identity = camera.identity;
    QJsonObject json{{"mac", identity.mac.toText()},
                     {"address", toText(identity.host.address)},
                     {"mask", toText(identity.host.mask)},
                     {"gateway", toText(identity.gateway)},
                     {"maker", identity.maker},
                     {"model", identity.model},
                     {"serial", identity.serial},
                     {"name", identity.name},
                     {"adapter", camera.adapter.name},
                     {"reachable", camera.isReachable()}};
    if (!camera.isReachable())
        json["reason"] = camera.whyUnreachable;
    return json;
}

Result<Report> listGigeCameras(OperationContext& context) {
    RETURN_ON_ERROR(context.requireRunning());
    LET_OR_RETURN(search, searchForGigeCameras());
    QJsonArray json;
    std::vector<QStringList> rows{
        {Text::tr("MAC address"), Text::tr("Address"), Text::tr("Adapter"), Text::tr("Camera")}};
    QStringList reasons;
    for (const GigeCamera& camera : search.cameras) {
        json.append(cameraAsJson(camera));
        const QString mac = camera.identity.mac.toText();
        rows.push_back({mac, camera.identity.host.toText(), withControlsShown(camera.adapter.name), camera.label()});
        if (!camera.isReachable())
            reasons << QString() << Text::tr("%1 cannot be reached.").arg(mac) + ' ' + camera.whyUnreachable;
        if (!camera.isReachable() && !camera.adapter.addresses.empty())
            reasons << Text::tr("To give it an address, run: %1").arg("camtune-cli gige address " + mac + " auto");
    }
    context.warn(search.warnings);
    return Report{json, search.cameras.empty() ? QStringList{noGigeCameraAnswered()} : inColumns(rows) + reasons};
}

Result<Report> setAddress(OperationContext& context, const GigeArguments& given) {
    LET_OR_RETURN(request, AddressRequest::parse(given.camera, given.address, given.gateway));
    RETURN_ON_ERROR(requireWritable(context.options().access));
    request.persistent |= given.persistent;
    request.force = given.force;
    RETURN_ON_ERROR(context.requireRunning());
    LET_OR_RETURN(report, assignAddress(request));
    if (!report.objection.isEmpty())
        return badInput(report.objection + ' ' + Text::tr("Use --force to do it all the same."));
    for (const QString& note : report.notes)
        context.tell(note);
    return Report{cameraAsJson(report.camera), {report.toText()}};
}

Result<Report> tune(OperationContext& context, const GigeArguments& given) {
    const std::optional<double> percent = given.share.isEmpty() ? 100 : parseNumber(QString(given.share).remove('%'));
    if (!percent || *percent < 1 || *percent > 100)
        return badInput(Text::tr("--share must be a percentage from 1 to 100."));
    RETURN_ON_ERROR(requireWritable(context.options().access));
    LET_OR_RETURN(source, SourceName::parse(context.options().withDefaults().source));
    if (source.kind != SourceKind::Aravis || source.detail.startsWith("usb:", Qt::CaseInsensitive))
        return onlyForGige();
    context.prefer([](RigOptions& options) {
        if (options.camera.isEmpty() && options.port.isEmpty())
            options.camera = genicamName;
    });
    LET_OR_RETURN(pictures, context.procedureContext(OperationContext::CameraUse::IfThereIsOne));
    LET_OR_RETURN(trial, tuneLink(pictures, {*percent}));
    const PacketSettings packets = trial.packets.now;
    context.warn(trial.warnings);
    for (const QString& fault : trial.faults)
        context.tell(fault);
    const auto count = [](std::uint64_t number) { return static_cast<qint64>(number); };
    return Report{QJsonObject{{"packet_size", packets.size},
                              {"packet_delay_ns", static_cast<qint64>(packets.delay.count())},
                              {"frames", count(trial.frames)},
                              {"lost", count(trial.lostFrames)},
                              {"lost_packets", count(trial.lostPackets)},
                              {"resent_packets", count(trial.resentPackets)},
                              {"fps", trial.rate},
                              {"reachable_fps", trial.packets.reachableRate}},
                  {Text::tr("The packet size is %1 bytes, and the delay %2 ns. So the link carries up to %3 fps.")
                       .arg(packets.size)
                       .arg(packets.delay.count())
                       .arg(shownNumber(trial.packets.reachableRate, 1)),
                   trial.toText(), Text::tr("That lasts until the camera is switched off.")},
                  foundIf(!trial.faults.empty()),
                  trial.faults.join(' ')};
}

} // namespace

void addGigeCommands(Command app, Commands& commands) {
    auto& given = commands.argument<GigeArguments>();
    const Command gige =
        commands.add(app, "gige", Text::tr("Find GigE cameras, give them addresses, and tune their link"));
    commands.add(gige, "list", Text::tr("List those on every adapter, in any subnet, by broadcast"), listGigeCameras);
    const Command address = commands.add(gige, "address", Text::tr("Give one an address, until it is switched off"),
                                         [&](OperationContext& context) { return setAddress(context, given); });
    address.addOption("CAMERA", given.camera, Text::tr("Its MAC address or serial number")).required();
    address.addOption("ADDRESS", given.address, Text::tr("Such as 192.168.1.20/24; auto for a free one; or dhcp"))
        .required();
    address.addOption("--gateway", given.gateway, Text::tr("The router to other networks")).takes("ADDRESS");
    address.addFlag("--persistent", given.persistent, Text::tr("Have the camera start with it too"));
    address.addFlag("--force", given.force,
                    Text::tr("Allow another subnet, or a camera that another program controls"));
    commands
        .add(gige, "tune", Text::tr("Set the packet size and delay of the camera at --source, and try the stream"),
             [&](OperationContext& context) { return tune(context, given); })
        .addOption("--share", given.share, Text::tr("How much of the link it may fill. The default is 100"))
        .takes("PERCENT");
}

} // namespace camtune::operations
