#include "core/base/files.h"
#include "core/base/text.h"
#include "core/imaging/histogram.h"
#include "core/imaging/image_file.h"
#include "core/operations/commands.h"
#include "core/operations/operations.h"
#include "core/optics/flat_correction.h"
#include "core/storage/flat_file.h"

#include <QFileInfo>

namespace camtune::operations {
namespace {

struct FlatArguments {
    QString box;
    QString frames;
    QString step;
    QString file;
    QString out;
    QString white;
    QString dark;
    FlatStoreRequest store;
    bool force = false;
};

constexpr std::array flatFigures{std::pair{"deviation", &ChannelEvenness::deviation},
                                 std::pair{"column_deviation", &ChannelEvenness::columnDeviation},
                                 std::pair{"shading", &ChannelEvenness::shading},
                                 std::pair{"stripes", &ChannelEvenness::stripes},
                                 std::pair{"odd_even", &ChannelEvenness::oddEven},
                                 std::pair{"tap_step", &ChannelEvenness::tapStep}};

QJsonObject evennessAsJson(const Evenness& evenness) {
    QJsonObject channels;
    for (const ChannelEvenness& channel : evenness.channels) {
        QJsonObject own{{"mean", channel.mean}};
        for (const auto& [key, figure] : flatFigures)
            own[key] = channel.*figure;
        channels[channel.name] = own;
    }
    QJsonArray blemishes;
    for (const Blemish& blemish : evenness.blemishes)
        blemishes.append(QJsonObject{
            {"x", blemish.at.x()}, {"y", blemish.at.y()}, {"size", blemish.size}, {"depth", blemish.depth}});
    QJsonObject json{{"channels", channels}, {"blemishes", blemishes}, {"flicker", evenness.flicker}};
    for (const auto& [key, figure] : flatFigures)
        json[key] = evenness.worst(figure);
    return json;
}

QStringList evennessAsLines(const Evenness& evenness) {
    std::vector<QStringList> rows{{Text::tr("Channel"), Text::tr("Mean"), Text::tr("Pixels"), Text::tr("Columns"),
                                   Text::tr("Shading"), Text::tr("Stripes"), Text::tr("Odd/even"),
                                   Text::tr("Tap step")}};
    for (const ChannelEvenness& channel : evenness.channels) {
        QStringList& row = rows.emplace_back(QStringList{channel.name, shownFixed(channel.mean, 1)});
        for (const auto& entry : flatFigures)
            row << shownFixed(channel.*entry.second, 2) + " %";
    }
    QStringList lines = inColumns(rows);
    for (const Blemish& blemish : evenness.blemishes)
        lines << Text::tr("Dust at %1: %2 pixels wide, %3 % deep")
                     .arg(QString("x = %1").arg(blemish.at.x()) +
                          (evenness.lineScan ? QString() : QString(", y = %1").arg(blemish.at.y())))
                     .arg(qRound(blemish.size))
                     .arg(shownNumber(blemish.depth, 1));
    return shortened(lines, std::ssize(rows) + 12);
}

/// On the built-in simulator, it gives the light that the step needs for as long as it exists.
sim::LightChange lightFor(OperationContext& context, FlatStep step) {
    sim::Simulator* simulator = context.options().scene.isEmpty() ? context.simulatedScene() : nullptr;
    if (simulator)
        context.tell(step == FlatStep::Dark ? Text::tr("The simulated camera caps its own lens.")
                                            : Text::tr("The simulated camera looks at a white target by itself."));
    return {simulator, step == FlatStep::Dark ? sim::Light::Capped : sim::Light::Even};
}

Result<EvenPicture> lookEvenly(OperationContext& context, FlatStep step, std::optional<QRect> box,
                               std::optional<int> frames) {
    LET_OR_RETURN(pictures, context.procedureContext(OperationContext::CameraUse::IfItMakesTheFrames));
    const sim::LightChange light = lightFor(context, step);
    LET_OR_RETURN(reader, FrameReader::open(pictures));
    return valueThrough(std::bind_front(whileFreeRunning, pictures),
                        [&] { return takeEvenPicture(pictures, reader, box, frames); });
}

Result<Report> measureFlatAsGiven(OperationContext& context, const FlatArguments& given) {
    LET_OR_RETURN(box, parseBox(given.box));
    LET_OR_RETURN(
        frames, given.frames.isEmpty() ? 0 : parseWholeNumber(given.frames, "--frames", 1, FrameAverager::mostFrames));
    return measureFlat(context, box, frames > 0 ? std::optional(frames) : std::nullopt);
}

Result<Report> calibrateAsGiven(OperationContext& context, const FlatArguments& given) {
    if (!sameName(given.step, "dark") && !sameName(given.step, "white"))
        return badInput(Text::tr("%1 must be one of: %2.").arg("STEP", "dark, white"));
    return calibrateFlat(context, sameName(given.step, "dark") ? FlatStep::Dark : FlatStep::White, given.force);
}

QString describeChange(const FlatOutcome& outcome) {
    const auto figure = [&](const Evenness& evenness) { return shownNumber(unevennessOf(evenness, outcome.step), 2); };
    const auto level = [](const Evenness& evenness) {
        return shownNumber(100 * evenness.worst(&ChannelEvenness::mean) / evenness.format.top(), 1) + " %";
    };
    return outcome.step == FlatStep::White
               ? Text::tr("The columns differed by %1 % before, and by %2 % after.")
                     .arg(figure(outcome.before), figure(outcome.after))
               : Text::tr("In the dark, the columns differed by %1 % of full scale before, and by %2 % after. The "
                          "level went from %3 to %4.")
                     .arg(figure(outcome.before), figure(outcome.after), level(outcome.before), level(outcome.after));
}

Result<FrameAverager> averageOfFile(const QString& path, const FrameHints& hints) {
    LET_OR_RETURN(file, FrameFile::open(path, hints));
    FrameAverager frames;
    for (int page = 0; page < std::min(file.count(), FrameAverager::mostFrames); ++page)
        RETURN_ON_ERROR(file.read(page).and_then([&](const Frame& frame) { return frames.add(frame); }));
    return frames;
}

Result<Report> correctPicture(OperationContext& context, const FlatArguments& given) {
    RETURN_ON_ERROR(checkSnapshotName(given.out).and_then([&] { return requireWritablePath(given.out); }));
    for (const QString& input : {given.file, given.white, given.dark})
        if (QFileInfo::exists(input) && QFileInfo(input) == QFileInfo(given.out))
            return badInput(Text::tr("%1 is one of the pictures that are read. Choose another name.").arg(given.out));
    RETURN_ON_ERROR(context.requireRunning());
    const FrameHints& hints = context.options().hints;
    LET_OR_RETURN(picture, readFrameFile(given.file, hints));
    LET_OR_RETURN(white, averageOfFile(given.white, hints));
    LET_OR_RETURN(dark, given.dark.isEmpty() ? FrameAverager() : averageOfFile(given.dark, hints));
    if (std::ranges::max(white.row(white.layout().size.height() / 2)) <
        white.count() * histogramOf(picture).statistics(0).mean / 4)
        return badInput(Text::tr("The white picture is too dark."));
    const bool byColumn = white.layout().size.height() != picture.height() && !picture.format().isBayer();
    LET_OR_RETURN(correction, FlatCorrection::make(white, dark.count() > 0 ? &dark : nullptr,
                                                   byColumn ? FlatCorrection::By::Column : FlatCorrection::By::Pixel));
    LET_OR_RETURN(corrected, correction.apply(picture));
    if (byColumn)
        context.caution(Text::tr("The white picture has another height, so each column is corrected as a whole, as for "
                                 "a line-scan camera."));
    RETURN_ON_ERROR(writeFrameFile(given.out, corrected));
    return Report{QJsonObject{{"file", given.out}}, {Text::tr("Saved %1.").arg(given.out)}};
}

} // namespace

Result<Report> measureFlat(OperationContext& context, std::optional<QRect> box, std::optional<int> frames) {
    LET_OR_RETURN(picture, lookEvenly(context, FlatStep::White, box, frames));
    const Evenness& evenness = picture.evenness;
    context.notes.evenness = evenness;
    context.notes.calibration.reset();
    // Any level will do for a measurement, but a picture that is clipped or black looks even without being so.
    context.warn(faultsOfLight(evenness, FlatStep::White, {1, 100}));
    return Report{evennessAsJson(evenness), evennessAsLines(evenness), Report::Verdict::Passed,
                  Text::tr("The columns differ by %1 %. Specks of dust: %2.")
                      .arg(shownNumber(evenness.worst(&ChannelEvenness::columnDeviation), 2))
                      .arg(evenness.blemishes.size())};
}

Result<EvenPicture> takeFlatPicture(OperationContext& context, FlatStep step) {
    LET_OR_RETURN(picture, lookEvenly(context, step, {}, {}));
    const QStringList faults = faultsOfLight(picture.evenness, step, {5, 100});
    return faults.empty() ? Result<EvenPicture>(std::move(picture)) : badInput(faults.join(' '));
}

Result<Report> calibrateFlat(OperationContext& context, FlatStep step, bool mayBePermanent) {
    LET_OR_RETURN(description, context.description());
    RETURN_ON_ERROR(requireFlatStep(*description, step));
    const FlatScheme& scheme = *description->flatScheme;
    if (scheme.isPermanent && !mayBePermanent)
        return badInput(Text::tr("The %1 overwrites its stored calibration at once. That cannot be read, so no backup "
                                 "holds it and nothing can undo it.")
                            .arg(description->name) +
                        ' ' + Text::tr("Use --force to do it all the same."));
    LET_OR_RETURN(pictures, context.picturesToAdjustBy());
    if (scheme.table)
        RETURN_ON_ERROR(context.raiseBaud());
    if (scheme.table && !scheme.table->isLiveReadable)
        context.tell(Text::tr("The table is read once and sent two or three times. Each time takes a minute or more, "
                              "and cannot be cut short."));
    const sim::LightChange light = lightFor(context, step);
    LET_OR_RETURN(outcome, camtune::calibrateFlat(pictures, step));
    context.notes.calibration = outcome;
    context.notes.evenness = outcome.isFlatter ? outcome.after : outcome.before;

    QJsonObject json{{"before", evennessAsJson(outcome.before)}, {"after", evennessAsJson(outcome.after)}};
    QStringList lines{describeChange(outcome)};
    if (outcome.measuredUnity)
        json["unity"] = *outcome.measuredUnity;
    if (const double shading = outcome.after.worst(&ChannelEvenness::shading); step == FlatStep::White && shading > 3)
        lines << Text::tr("A shading of %1 % remains, which this camera's correction does not reach.")
                     .arg(shownNumber(shading, 1));
    if (outcome.isFlatter) {
        lines << (scheme.isPermanent ? Text::tr("The camera has stored the calibration. Store the flat field to have "
                                                "it switched on at power-on too.")
                                     : Text::tr("The correction is switched on, and is not stored yet."));
        return Report{json, lines};
    }
    const bool isBack = scheme.table || !scheme.reload.isEmpty();
    lines.prepend(Text::tr("The picture has not become flatter."));
    if (isBack || scheme.isPermanent)
        lines << (isBack ? Text::tr("The earlier correction is back.")
                         : Text::tr("The camera may have stored the new calibration all the same."));
    // A camera that was calibrated already leaves nothing to improve, which is a finding and no fault.
    constexpr double evenEnough = 0.5;
    if (std::max(unevennessOf(outcome.before, step), unevennessOf(outcome.after, step)) >
        (step == FlatStep::White ? evenEnough : evenEnough / 5))
        return fail(ErrorKind::Mismatch, lines.join(' '));
    return Report{json, lines << Text::tr("Its columns were even already."), Report::Verdict::Found};
}

Result<Report> storeFlat(OperationContext& context, const FlatStoreRequest& request) {
    RETURN_ON_ERROR(context.description().and_then([](const DescriptionPtr& own) { return requireFlatField(*own); }));
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(context.raiseBaud());
    if (const auto& table = camera->flat()->scheme().table; table && !table->isLiveReadable)
        context.tell(Text::tr("The table is read, sent and read again. That takes some minutes."));
    LET_OR_RETURN(stored, camera->storeFlat(request, context.safety(), context.defectProgress()));
    context.warn(stored.warnings);
    QStringList lines{stored.flat};
    if (!stored.userSet.isEmpty())
        lines << Text::tr("%1 now has the correction switched on. Its other settings are as they were.")
                     .arg(stored.userSet);
    return Report{QJsonObject{{"verified", stored.verified}}, lines};
}

Result<Report> useFlatBank(OperationContext& context, const QString& bank) {
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(context.raiseBaud());
    LET_OR_RETURN(name, camera->useFlatBank(bank));
    return Report{QJsonObject{{"bank", name}},
                  {Text::tr("The camera uses the flat-field table in %1, and will start with it.").arg(name)}};
}

Result<Report> saveFlat(OperationContext& context, const QString& path) {
    RETURN_ON_ERROR(context.description().and_then([](const DescriptionPtr& own) { return requireFlatTable(*own); }));
    if (const std::optional<QString> reason = whyNotReplace(path, Replacement::NoBackup))
        return badInput(*reason);
    RETURN_ON_ERROR(requireWritablePath(path));
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(context.raiseBaud());
    LET_OR_RETURN(file, readCoefficients(*camera));
    RETURN_ON_ERROR(writeFlatFile(camera->description(), file, path));
    if (!camera->flat()->scheme().table->isLiveReadable)
        context.caution(Text::tr("The live table cannot be read. This is the one that CamTune has last sent to this "
                                 "unit, or else the stored one."));
    return Report{QJsonObject{{"file", path}}, {Text::tr("Saved %1.").arg(path)}};
}

Result<Report> loadFlat(OperationContext& context, const QString& path) {
    LET_OR_RETURN(description, context.description());
    LET_OR_RETURN(file, readFlatFile(*description, path));
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(context.raiseBaud());
    LET_OR_RETURN(identity, camera->identify());
    RETURN_ON_ERROR(writeCoefficients(*camera, file));
    if (!identity.empty() && !file.serialNumber.isEmpty() &&
        !sameName(forFileName(identity.front().second), file.serialNumber))
        context.warn(Text::tr("These coefficients are of the unit %1, and each sensor needs its own.")
                         .arg(withControlsShown(file.serialNumber)));
    const bool isVerified = description->flatScheme->table->isLiveReadable;
    return Report{
        QJsonObject{{"file", path}, {"verified", isVerified}},
        {isVerified
             ? Text::tr("The flat-field table is sent and verified.")
             : Text::tr("The camera has accepted the flat-field table. It cannot be read back until it is stored."),
         Text::tr("The correction is switched on, and is not stored yet.")}};
}

void addFlatCommands(Command app, Commands& commands) {
    auto& given = commands.argument<FlatArguments>();
    const Command flat = commands.add(app, "flat", Text::tr("Measure and correct an uneven picture"));
    const Command measure =
        commands.add(flat, "measure", Text::tr("Measure how even a white target looks, and find dust"),
                     [&](OperationContext& context) { return measureFlatAsGiven(context, given); });
    measure.addOption("--frames", given.frames, Text::tr("How many frames to average; 8, or 256 lines, if not given"))
        .takes("N");
    measure.addOption("--box", given.box, Text::tr("The part of the frame to measure")).takes("X,Y,WxH");

    const Command calibrate = commands.add(flat, "calibrate", Text::tr("Calibrate the camera's own correction"),
                                           [&](OperationContext& context) { return calibrateAsGiven(context, given); });
    calibrate.addOption("STEP", given.step, Text::tr("dark, with the lens capped, or white, before a plain target"))
        .required();
    calibrate.addFlag("--force", given.force, Text::tr("Do it even if it overwrites the stored calibration at once"));

    const Command store = commands.add(flat, "store", Text::tr("Make the camera start with its present correction"),
                                       [&](OperationContext& context) { return storeFlat(context, given.store); });
    store
        .addOption("--bank", given.store.bank,
                   Text::tr("The bank to overwrite. By default, the one that the camera starts with"))
        .takes("N");
    store.addFlag("--force", given.store.mayBeBlind, Text::tr("Do it even if no backup can hold what is overwritten"));
    commands
        .add(flat, "bank", Text::tr("Use the correction in another bank, also at power-on"),
             [&](OperationContext& context) { return useFlatBank(context, given.store.bank); })
        .addOption("N", given.store.bank, Text::tr("The bank's number"))
        .required();
    for (const Command command :
         {commands.add(flat, "save", Text::tr("Copy the camera's coefficients to a file"),
                       [&](OperationContext& context) { return saveFlat(context, given.file); }),
          commands.add(flat, "load", Text::tr("Send the coefficients in a file to the camera"),
                       [&](OperationContext& context) { return loadFlat(context, given.file); })})
        command.addPath("FILE", given.file, Text::tr("A CSV file")).required();

    const Command correct = commands.add(flat, "correct", Text::tr("Correct a picture on the computer"),
                                         [&](OperationContext& context) { return correctPicture(context, given); });
    correct.addPath("PICTURE", given.file, Text::tr("The picture to correct")).required();
    correct.addPath("OUT", given.out, Text::tr("A .png, .tif, .pgm or .raw file")).required();
    correct.addPath("--white", given.white, Text::tr("A picture of a plain white target")).takes("FILE").required();
    correct.addPath("--dark", given.dark, Text::tr("A picture with the lens capped")).takes("FILE");
}

} // namespace camtune::operations
