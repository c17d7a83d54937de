#include "widgets/sensor/sensor_dialog.h"

#include "core/base/typed_number.h"
#include "widgets/sensor/sensor_results.h"
#include "widgets/style/controls.h"
#include "widgets/style/file_dialog.h"

#include <QDateTime>
#include <QDir>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>

namespace camtune {
namespace {

constexpr QSize guideSize(560, 120);

} // namespace

SensorDialog::SensorDialog(QWidget* parent, const QString& folder, NoticeBoard::Wording wording)
    : QDialog(parent), wording_(std::move(wording)), column_(new QVBoxLayout), status_(wrappedLabel()),
      progress_(new QProgressBar) {
    guide_ = makeGuide(folder);
    progress_->setTextVisible(false);
    column_->addWidget(guide_);
    column_->addWidget(status_);
    column_->addWidget(progress_);
    column_->addStretch();
    QDialogButtonBox* buttons = setUpDialog(*this, tr("Measure the sensor"), column_);
    open_ = buttons->addButton(tr("Open a series…"), QDialogButtonBox::ResetRole);
    report_ = buttons->addButton(tr("Save report…"), QDialogButtonBox::ActionRole);
    connect_ = buttons->addButton(tr("Connect…"), QDialogButtonBox::ActionRole);
    start_ = buttons->addButton(QString(), QDialogButtonBox::ActionRole);
    connect(open_, &QPushButton::clicked, this, &SensorDialog::openingWanted);
    connect(connect_, &QPushButton::clicked, this, &SensorDialog::connectingWanted);
    connect(report_, &QPushButton::clicked, this, &SensorDialog::reportWanted);
    connect(start_, &QPushButton::clicked, this, &SensorDialog::startOrStop);
    connect(folder_, &QLineEdit::textChanged, this, &SensorDialog::showState);
    status_->hide();
    resize(guideSize);
    showState();
}

QWidget* SensorDialog::makeGuide(const QString& folder) {
    auto* guide = new QWidget;
    instructions_ = wrappedLabel();
    folder_ = new QLineEdit(folder);
    folder_->setObjectName("seriesFolder");
    steps_ = new QSpinBox;
    steps_->setRange(SeriesPlan::fewestSteps, SeriesPlan::mostSteps);
    steps_->setValue(SeriesPlan().steps);
    setPlainToolTip(*steps_, tr("The standard asks for at least 50."));
    auto* form = new QGridLayout(guide);
    form->setContentsMargins({});
    form->setSpacing(9);
    form->addWidget(instructions_, 0, 0, 1, 2);
    addLabelledRow(*form, tr("Save in"), withBrowseButton(folder_, {PathQuestion::Kind::Folder, tr("Save in")}));
    addLabelledRow(*form, tr("Exposure steps"), steps_);
    photons_ = new QLineEdit;
    photons_->setObjectName("photons");
    photons_->setPlaceholderText(tr("Only for a calibrated light. It gives the quantum efficiency."));
    addLabelledRow(*form, tr("Photons per pixel and ms"), photons_);
    return guide;
}

void SensorDialog::showCamera(const QString& whyNot, bool simulated) {
    canMeasure_ = whyNot.isEmpty();
    const QString steps = simulated ? tr("The simulated camera gets even light, and covers its own lens.")
                                    : tr("1. Light the sensor evenly and steadily, and press Start.\n"
                                         "2. Cover the lens when you are asked to.\n"
                                         "3. Uncover it when you are asked to.");
    instructions_->setText(
        canMeasure_ ? steps + "\n\n" +
                          tr("It measures the box of the Profiles tool, or else 640 × 480 pixels in the middle. Gamma, "
                             "automatic modes and corrections are off meanwhile, and are put back.")
                    : whyNot);
    showState();
}

void SensorDialog::showState() {
    const bool hasResults = results_ != nullptr;
    guide_->setVisible(!hasResults);
    folder_->parentWidget()->setEnabled(canMeasure_ && !working_);
    steps_->setEnabled(canMeasure_ && !working_);
    photons_->setEnabled(canMeasure_ && !working_);
    progress_->setVisible(working_);
    open_->setEnabled(!working_);
    connect_->setVisible(!canMeasure_ && !hasResults && !working_);
    report_->setVisible(hasResults);
    start_->setText(working_ ? tr("Stop") : hasResults ? tr("Measure again") : tr("Start"));
    start_->setEnabled(working_ || (canMeasure_ && !folder_->text().trimmed().isEmpty()));
    (hasResults ? report_ : start_)->setDefault(true);
}

void SensorDialog::changeEvent(QEvent* event) {
    QDialog::changeEvent(event);
    // With another theme, the button box shows all its buttons again.
    if (event->type() == QEvent::StyleChange)
        QMetaObject::invokeMethod(this, &SensorDialog::showState, Qt::QueuedConnection);
}

void SensorDialog::startOrStop() {
    if (working_) {
        Q_EMIT cancelWanted();
    } else if (results_) {
        delete std::exchange(results_, nullptr);
        say({}, "dim");
        showState();
        resize(guideSize);
    } else {
        const QString name = "emva-" + QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss");
        SeriesPlan plan{.folder = QDir(folder_->text().trimmed()).filePath(name), .steps = steps_->value()};
        if (!photons_->text().trimmed().isEmpty()) {
            const Result<double> photons = withDecimalPoint(photons_->text()).and_then([](const QString& text) {
                return parsePhotons(text, tr("Photons per pixel and ms"));
            });
            if (!photons)
                return say(photons.error().message, "error");
            plan.photonsPerMillisecond = *photons;
        }
        Q_EMIT measurementWanted(plan);
    }
}

void SensorDialog::say(const QString& text, const char* role) {
    status_->setText(text);
    status_->setVisible(!text.isEmpty());
    setRole(*status_, role);
}

void SensorDialog::showWork(const QString& text) {
    if (!std::exchange(working_, true))
        progress_->setRange(0, 0);
    say(text, "strong");
    showState();
}

void SensorDialog::showRequest(Lens lens) {
    say(instructionFor(lens), "request");
}

void SensorDialog::showProgress(int done, int total) {
    if (!working_)
        return;
    progress_->setRange(0, total);
    progress_->setValue(done);
}

void SensorDialog::showOutcome(const Result<>& result, const QString& success) {
    say(result ? success : wording_(result.error().message),
        result || result.error().kind == ErrorKind::Cancelled ? "dim" : "error");
}

void SensorDialog::showResult(const Result<SensorAnalysis>& result) {
    working_ = false;
    showOutcome(withoutValue(result), {});
    if (result) {
        delete std::exchange(results_, new SensorResults(*result));
        column_->insertWidget(0, results_, 1);
        results_->show();
    }
    showState();
    if (result)
        resize(size().expandedTo(QSize(1040, 700).boundedTo(screen()->availableSize() - QSize(0, 40))));
}

void SensorDialog::reject() {
    if (working_)
        Q_EMIT cancelWanted();
    QDialog::reject();
}

} // namespace camtune
