#include "core/model/gamma_model.h"

namespace camtune {

GammaModel::GammaModel(FeatureModel& features) : features_(features), session_(features.session()) {
    connect(&session_, &CameraSession::descriptionChanged, this, [this] {
        wanted_ = GammaTable::linear(actsOnDisplay() ? displayShape : *session_.description()->tableShape);
        lastResponse_ = {wanted_};
        state_ = State::Following;
        switch_ = Switch::Off;
        slot_ = Slot::A;
        putAside_.reset();
    });
    connect(&session_, &CameraSession::statusChanged, this, [this] {
        if (state_ == State::Failed && session_.status() == CameraSession::Status::Connected)
            state_ = State::Following;
        follow();
        Q_EMIT changed();
    });
    connect(&session_, &CameraSession::stateChanged, this, &GammaModel::follow);
    // Undo or a preset may overtake the read-back of a drag, which must then not put the dragged curve back.
    connect(&session_, &CameraSession::jobFinished, this, [this](const JobReport& report) {
        if (state_ == State::Verifying && report.changedTable && report.job.gesture == Gesture::None &&
            report.job.kind != JobKind::Background) {
            gesture_ = session_.newGesture();
            finish({});
            follow();
            Q_EMIT changed();
        }
    });
}

bool GammaModel::actsOnDisplay() const {
    return !session_.description() || !session_.description()->tableShape;
}

void GammaModel::setFramesFromCamera(bool fromCamera) {
    if (std::exchange(framesFromCamera_, fromCamera) != fromCamera)
        Q_EMIT changed();
}

bool GammaModel::canEdit() const {
    return actsOnDisplay() || session_.canEdit();
}

ValueStatus GammaModel::statusOf(std::size_t step) const {
    const std::optional<Settings>& settings = features_.settings();
    if (actsOnDisplay() || (settings && settings->confirmedSteps.at(step) == wanted_.steps.at(step)) ||
        (state_ == State::Following && !session_.description()->tableReadable))
        return ValueStatus::Confirmed;
    return state_ == State::Failed ? ValueStatus::Failed : ValueStatus::Pending;
}

ToneResponse GammaModel::response() const {
    if (actsOnDisplay())
        return {wanted_, switch_ == Switch::On};
    const std::optional<Settings>& settings = features_.settings();
    if (settings && !settings->table && !session_.description()->tableReadable)
        return {GammaTable::linear(shape()), settings->valueOf(Known::lutEnable) != 0};
    return settings ? settings->toneResponse().value_or(lastResponse_) : lastResponse_;
}

std::optional<ToneResponse> GammaModel::displayTone() const {
    const bool applies = actsOnDisplay()
                             ? switch_ == Switch::On
                             : (state_ == State::Previewing || state_ == State::Uploading) && !response().enabled;
    return applies ? std::optional(ToneResponse{wanted_, true}) : std::nullopt;
}

bool GammaModel::sendsOnRelease() const {
    return !actsOnDisplay() && features_.settings() &&
           (features_.settings()->tableTime >= 1s || !session_.description()->tableReadable);
}

void GammaModel::follow() {
    if (actsOnDisplay())
        return;
    const ToneResponse now = response();
    const bool moved = std::exchange(lastResponse_, now) != now;
    if (state_ == State::Failed && moved)
        state_ = State::Following;
    if (state_ == State::Following)
        wanted_ = now.table;
    if (moved || !isSettled())
        Q_EMIT changed();
}

void GammaModel::drag(const GammaTable& table) {
    if (!canEdit())
        return;
    wanted_ = table;
    if (actsOnDisplay())
        return setEnabled(true);
    if (state_ == State::Previewing || (state_ != State::Dragging && sendsOnRelease()))
        return preview();
    if (std::exchange(state_, State::Dragging) != State::Dragging)
        gesture_ = session_.newGesture();
    Q_EMIT changed();
    session_.submit(
        {.key = "gamma", .label = tr("Gamma curve"), .gesture = gesture_},
        [table](JobContext& job) -> Result<> {
            RETURN_ON_ERROR(job.camera.lut()->stream(table));
            return setIfNeeded(job.camera, {{Known::lutEnable, Known::on}});
        },
        [this](const Result<>& result) {
            if (!result)
                finish(result);
        });
}

void GammaModel::drag(const CurveDesign& design) {
    if (!canEdit())
        return;
    if (std::exchange(designing_, true))
        designs_.forgetNewest();
    const GammaTable table = tableFrom(design, shape());
    designs_.remember(table, design);
    drag(table);
}

void GammaModel::remember(const CurveDesigns& designs) {
    designing_ = false;
    designs_.remember(designs);
    Q_EMIT changed();
}

void GammaModel::setPoints(const ControlPoints& points) {
    if (designing_)
        designs_.forgetNewest();
    designs_.remember(wanted_, points);
    Q_EMIT changed();
}

void GammaModel::preview() {
    if (const State before = std::exchange(state_, State::Previewing); before != State::Previewing) {
        gesture_ = session_.newGesture();
        wasEnabled_ = before == State::Uploading || response().enabled;
        // The frames must come without the old curve.
        session_.submit({.label = tr("Gamma curve"), .gesture = gesture_}, [](JobContext& job) {
            return setIfNeeded(job.camera, {{Known::lutEnable, Known::off}});
        });
    }
    Q_EMIT changed();
}

void GammaModel::upload() {
    state_ = State::Uploading;
    session_.submit(
        {.kind = JobKind::Long, .key = "gamma", .label = tr("Gamma curve"), .gesture = gesture_},
        [table = wanted_, wasEnabled = wasEnabled_](JobContext& job) {
            Result<> written = writeGammaTable(job.camera, table);
            if (!written && wasEnabled && written.error().kind != ErrorKind::NoAnswer)
                job.camera.warnOf(job.camera.unstoppable([&] {
                    return setIfNeeded(job.camera, {{Known::lutEnable, Known::on}});
                }));
            return written;
        },
        [this, gesture = gesture_](const Result<>& result) {
            if (gesture == gesture_)
                finish(result);
        });
}

void GammaModel::release() {
    designing_ = false;
    if (state_ == State::Previewing)
        return upload();
    if (state_ != State::Dragging)
        return;
    state_ = State::Sending;
    session_.afterJobs([this, gesture = gesture_](const Result<>& result) {
        if (gesture != gesture_ || state_ != State::Sending)
            return;
        state_ = State::Verifying;
        result ? verify() : finish(result);
    });
}

void GammaModel::verify() {
    // A little in each job, so that the next drag never waits for long.
    session_.submit(
        {.kind = JobKind::Background, .key = "gamma check"},
        [](JobContext& job) { return job.camera.lut()->confirmSome(); },
        [this, gesture = gesture_](const Result<bool>& finished) {
            if (gesture != gesture_)
                return;
            if (finished == false)
                verify();
            else if (finished && features_.settings()->confirmedTable() != wanted_)
                rewrite();
            else
                finish(withoutValue(finished));
        });
}

void GammaModel::rewrite() {
    session_.submit(
        {.key = "gamma", .label = tr("Gamma curve"), .gesture = gesture_},
        [table = wanted_](JobContext& job) { return writeGammaTable(job.camera, table); },
        [this, gesture = gesture_](const Result<>& result) {
            if (gesture == gesture_)
                finish(result);
        });
}

void GammaModel::finish(const Result<>& result) {
    state_ = result ? State::Following : State::Failed;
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
    if (held == (switch_ == Switch::HeldOff) || (held && (!canEdit() || !response().enabled)))
        return;
    switch_ = held ? Switch::HeldOff : Switch::On;
    if (actsOnDisplay())
        return Q_EMIT changed();
    session_.submit({}, [held](JobContext& job) {
        return setIfNeeded(job.camera, {{Known::lutEnable, held ? Known::off : Known::on}});
    });
}

void GammaModel::setEnabled(bool enabled) {
    if (actsOnDisplay()) {
        switch_ = enabled ? Switch::On : Switch::Off;
        Q_EMIT changed();
    } else if (const Feature* feature = session_.description()->find(Known::lutEnable)) {
        features_.edit(*feature, enabled ? 1 : 0);
    }
}

} // namespace camtune
