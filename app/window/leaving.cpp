// What is asked before a camera is left.

#include "app/window/storage_actions.h"
#include "core/storage/restore.h"
#include "widgets/style/controls.h"

#include <QApplication>

namespace camtune {

void StorageActions::writeWork(const Description& camera, const Preset& work, const QString& path,
                               const std::function<void()>& then) {
    confirmReplacing(whyNotReplace(path, Replacement::NoBackup),
                     [this, own = camera.shared_from_this(), work, path, then] {
                         const Result<> written = writePreset(*own, work, path);
                         context_.report(written, tr("Saved %1.").arg(path));
                         if (!written)
                             return;
                         context_.preferences.addRecentFile(path);
                         then();
                     });
}

void StorageActions::saveWork(const std::function<void()>& then) {
    // Taken now: the camera may come back, or go, while the file is chosen.
    const DescriptionPtr camera = bench_.session.description();
    QStringList leftOut;
    Preset work = bench_.unstored.asPreset(leftOut);
    work.designs = bench_.gamma.designs();
    context_.pickFileToSave(tr("Save preset"), tr("Presets (*.toml)"), "preset.toml", [=, this](const QString& path) {
        writeWork(*camera, work, path, [this, leftOut, path, then] {
            if (leftOut.empty())
                return then();
            ask(&context_.window, tr("Saved %1.").arg(path), describeLeftOut(leftOut), {tr("Leave without them")},
                [then](int) { then(); });
        });
    });
}

void StorageActions::confirmLeaving(const std::function<void()>& leave) {
    const CameraSession& session = bench_.session;
    const int request = ++requestsToLeave_;
    // A procedure may wait for the user, and puts back what it has changed if it is cut short.
    if (session.status() != CameraSession::Status::Connected || !session.isAwaited() || bench_.runner.isRunning())
        return askAboutWork(leave);
    const auto wait = [this, leave, request] {
        bench_.session.whenIdle([this, leave, request](const Result<>&) {
            // A job may have ended with a question of its own, whose answer needs this camera.
            if (request == requestsToLeave_ && !QApplication::activeModalWidget())
                askAboutWork(leave);
        });
    };
    if (!session.isBusy())
        return wait();
    ask(&context_.window, tr("CamTune is still working on the camera."),
        tr("If you stop it now, the job is left unfinished."), {tr("Stop it")}, [this, wait](int) {
            bench_.session.cancel();
            wait();
        });
}

void StorageActions::askAboutWork(const std::function<void()>& leave) {
    const CameraSession& session = bench_.session;
    const bool lost = bench_.lost.any() && !session.isReadOnly();
    QStringList items;
    // Someone who only looked at a camera is not asked about what others left in it.
    for (const Difference& change : bench_.unstored.isOwn() ? pending() : std::vector<Difference>())
        items << (change.hasValues ? change.name + " = " + change.wanted : change.name);
    const bool canStore = !lost && session.canEdit() && session.description()->powerOnMemory != PowerOnMemory::None;
    if (!lost && (items.empty() || (!canStore && bench_.unstored.isInPreset())))
        return leave();

    std::vector<std::pair<QString, std::function<void()>>> ways;
    if (canStore)
        ways.emplace_back(tr("Store first…"), [this, leave] { storeSettings(leave); });
    else if (lost && session.canEdit())
        ways.emplace_back(tr("Put back"),
                          [this, leave] { bench_.lost.putBack([this, leave] { confirmLeaving(leave); }); });
    ways.emplace_back(tr("Save as a preset…"), [this, leave] { saveWork(leave); });
    ways.emplace_back(lost ? tr("Leave without them") : tr("Leave unstored"), leave);
    QStringList answers;
    for (const auto& way : ways)
        answers << way.first;
    ask(&context_.window,
        lost ? tr("The camera has lost settings that are not put back yet.")
             : tr("Some settings are not stored in the camera."),
        costOfLeaving(lost, items), answers, [ways](int answer) { ways.at(answer).second(); });
}

QString StorageActions::costOfLeaving(bool lost, const QStringList& unstored) const {
    QStringList paragraphs{bench_.session.description()->name};
    if (lost)
        paragraphs << lostWork() << tr("Once you leave, CamTune no longer knows them.");
    if (lost && !unstored.empty())
        paragraphs << tr("Some settings are not stored in the camera.");
    if (!unstored.empty())
        paragraphs
            << asList(unstored)
            << (bench_.session.canEdit()
                    ? tr("The camera keeps them only until it is switched off.")
                    : tr("The camera does not answer, so they cannot be stored now. A preset keeps them for later."));
    if (const UnitData own = bench_.unstored.unitData(); own.calibration || own.defects)
        paragraphs << tr(
            "The preset would hold this unit's calibration or defect pixels, so apply it to this unit only.");
    return paragraphs.join("\n\n");
}

} // namespace camtune
