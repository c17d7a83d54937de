#include "core/model/gamma_model.h"

#include "core/control/gamma_access.h"
#include "core/procedures/procedure.h"

namespace camtune {

GammaModel::GammaModel(FeatureModel& features) : features_(features), session_(features.session()) {
    connect(&session_, &CameraSession::descriptionChanged, this, [this] {
        wanted_ = GammaTable::linear();
        displayEnabled_ = editing_ = dragging_ = failed_ = comparing_ = false;
        slot_ = Slot::A;
        putAside_.reset();
    });
    connect(&session_, &CameraSession::statusChanged, this, [this] {
        failed_ &= session_.status() != CameraSession::Status::Connected;
        follow();
        Q_EMIT changed();
    });
    connect(&session_, &CameraSession::stateChanged, this, &GammaModel::follow);
    // Undo or a preset may overtake the read-back of a drag, which must then not put the dragged curve back.
    connect(&session_, &CameraSession::jobFinished, this, [this](const JobReport& report) {
        if (editing_ && !dragging_ && !unsent_ && report.job.gesture == Gesture::None &&
            report.job.kind != Job::Kind::Background &&
            !restricted(report.after.registers, session_.description()->gammaAddresses()).empty()) {
            gesture_ = newGesture();
            finish({});
            follow();
            Q_EMIT changed();
        }
    });
}

bool GammaModel::actsOnDisplay() const {
    return !session_.description() || !session_.description()->gammaTable;
}

bool GammaModel::canEdit() const {
    return actsOnDisplay() || session_.canEdit();
}

ValueStatus GammaModel::statusOf(std::size_t step) const {
    if (actsOnDisplay())
        return ValueStatus::Confirmed;
    const Registers& confirmed = session_.state().confirmed;
    const auto held = confirmed.find(session_.description()->gammaTable->plus(step));
    if (held != confirmed.end() && held->second == wanted_.steps.at(step))
        return ValueStatus::Confirmed;
    return failed_ ? ValueStatus::Failed : ValueStatus::Pending;
}

ToneResponse GammaModel::response() const {
    if (actsOnDisplay())
        return {wanted_, displayEnabled_};
    const CameraState& state = session_.state();
    return toneResponseIn(*session_.description(), overlaid(state.confirmed, state.unconfirmed))
        .value_or(lastResponse_);
}

void GammaModel::follow() {
    if (actsOnDisplay())
        return;
    const ToneResponse now = response();
    const bool moved = std::exchange(lastResponse_, now) != now;
    failed_ &= !moved || editing_;
    if (!editing_ && !failed_)
        wanted_ = now.table;
    if (moved || editing_)
        Q_EMIT changed();
}

void GammaModel::drag(const GammaTable& table) {
    if (!canEdit())
        return;
    wanted_ = table;
    if (actsOnDisplay()) {
        displayEnabled_ = true;
        Q_EMIT changed();
        return;
    }
    if (!std::exchange(dragging_, true))
        gesture_ = newGesture();
    editing_ = unsent_ = true;
    failed_ = false;
    Q_EMIT changed();
    session_.submit({.work = [table](JobContext& context) -> Result<> {
                         Camera& camera = context.camera;
                         RETURN_ON_ERROR(camera.stream(asRun(camera.description(), table)));
                         // The switch lies in the other bank, so it is visited only while it is off.
                         const bool enabled = camera.description().valueOf("LUTEnable", camera.known()) == 1;
                         return enabled ? Result<>() : enableGammaTable(camera);
                     },
                     .done =
                         [this, table](const Result<>& result) {
                             unsent_ &= table != wanted_;
                             if (!result)
                                 finish(result);
                         },
                     .key = "gamma",
                     .label = tr("Gamma curve"),
                     .gesture = gesture_});
}

void GammaModel::release() {
    if (std::exchange(dragging_, false) && editing_)
        verify();
}

void GammaModel::verify() {
    // One step a job, so that the next drag never waits for long.
    const auto finished = std::make_shared<bool>(false);
    session_.submit({.work = [finished](JobContext& context) -> Result<> {
                         Camera& camera = context.camera;
                         if (!camera.unconfirmed().empty())
                             RETURN_ON_ERROR(camera.read({camera.unconfirmed().begin()->first}));
                         *finished = camera.unconfirmed().empty();
                         return {};
                     },
                     .done =
                         [this, finished, gesture = gesture_](const Result<>& result) {
                             if (gesture != gesture_)
                                 return;
                             if (result && !*finished)
                                 verify();
                             else if (result &&
                                      gammaTableIn(*session_.description(), session_.state().confirmed) != wanted_)
                                 rewrite();
                             else
                                 finish(result);
                         },
                     .kind = Job::Kind::Background,
                     .key = "gamma check"});
}

void GammaModel::rewrite() {
    session_.submit({.work = [table = wanted_](JobContext& context) { return writeGammaTable(context.camera, table); },
                     .done =
                         [this, gesture = gesture_](const Result<>& result) {
                             if (gesture == gesture_)
                                 finish(result);
                         },
                     .key = "gamma",
                     .label = tr("Gamma curve"),
                     .gesture = gesture_});
}

void GammaModel::finish(const Result<>& result) {
    editing_ = false;
    failed_ = !result;
    if (!result)
        Q_EMIT session_.failed(result.error());
    Q_EMIT changed();
}

void GammaModel::setTable(const GammaTable& table) {
    drag(table);
    release();
}

void GammaModel::useSlot(Slot slot) {
    if (std::exchange(slot_, slot) == slot)
        return;
    if (const auto other = std::exchange(putAside_, wanted_); other && other != wanted_)
        setTable(*other);
}

void GammaModel::compare(bool held) {
    if (held == comparing_ || (held && (!canEdit() || !response().enabled)))
        return;
    comparing_ = held;
    if (actsOnDisplay())
        return setEnabled(!held);
    session_.submit({.work = [held](JobContext& context) {
        return prepareCamera({&context.camera, nullptr, nullptr}, {held ? "LUTEnable=off" : "LUTEnable=on"});
    }});
}

void GammaModel::setEnabled(bool enabled) {
    if (actsOnDisplay()) {
        displayEnabled_ = enabled;
        Q_EMIT changed();
    } else if (const Feature* feature = session_.description()->find("LUTEnable")) {
        features_.edit(*feature, enabled ? 1 : 0);
    }
}

} // namespace camtune
