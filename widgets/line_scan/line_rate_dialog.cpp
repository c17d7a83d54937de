#include "widgets/line_scan/line_rate_dialog.h"

#include "core/base/table_file.h"
#include "core/base/text.h"
#include "core/model/plain_words.h"
#include "core/optics/line_profile.h"
#include "widgets/style/controls.h"

#include <QPushButton>

namespace camtune {

LineRateDialog::LineRateDialog(QWidget* parent, FeatureModel& features, int pixels)
    : QDialog(parent), features_(features), pixels_(pixels),
      feature_(features.session().description()->find(Known::acquisitionLineRate)), result_(wrappedLabel({}, "strong")),
      obstacle_(wrappedLabel({}, "warning")) {
    // Each with its millimetres a second.
    for (const auto& [unit, factor] : {std::pair{"m/min", 1000 / 60.0}, {"m/s", 1000}, {"mm/s", 1}})
        speedUnit_->addItem(unit, factor);
    speedUnit_->setAccessibleName(tr("Unit of the speed"));
    for (QLineEdit* field : {speed_, view_})
        field->setFixedWidth(fontMetrics().horizontalAdvance('0') * 14);
    speed_->setObjectName("webSpeed");
    view_->setObjectName("fieldOfView");
    result_->setObjectName("squareRate");
    result_->setMinimumSize(380, 2 * fontMetrics().lineSpacing());
    obstacle_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    auto* grid = new QGridLayout;
    addLabelledRow(*grid, tr("Web speed"), inRow({speed_, speedUnit_}));
    addLabelledRow(*grid, tr("Field of view"), inRow({view_, plainLabel(tr("mm, across %1 pixels").arg(pixels))}));
    for (QLabel* label : {result_, obstacle_})
        grid->addWidget(label, grid->rowCount(), 0, 1, 2);
    set_ = acceptButtonOf(*setUpDialog(*this, tr("Line rate for square pixels"), grid, tr("Set this rate")));

    for (const QLineEdit* field : {speed_, view_})
        connect(field, &QLineEdit::textChanged, this, &LineRateDialog::workOut);
    connect(speedUnit_, &QComboBox::currentIndexChanged, this, &LineRateDialog::workOut);
    connect(&features.session(), &CameraSession::descriptionChanged, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, &LineRateDialog::apply);
    workOut();
}

QString LineRateDialog::obstacleTo(double rate) const {
    if (!feature_ || features_.stateOf(*feature_).whyUnavailable)
        return tr("The camera takes its line rate from outside. Set the grabber or the encoder to this rate.");
    const Result<> fits = requireInRange(*feature_, std::round(rate), features_.stateOf(*feature_).range);
    return fits ? QString() : withLabels(*features_.session().description(), fits.error().message);
}

bool LineRateDialog::isExposureTooLong() const {
    return features_.settings()->valueOf(Known::exposureTime) > 1e6 / rate_;
}

void LineRateDialog::apply() {
    const Description& camera = *features_.session().description();
    Assignments values{{feature_, features_.stateOf(*feature_).nearest(rate_)}};
    // Such a camera would take the rate, and silently run slower. Any other has a rule that shortens the exposure.
    if (const Feature* exposure = camera.find(Known::exposureTime);
        isExposureTooLong() && camera.find(Known::acquisitionResultingLineRate))
        values.push_back({exposure, features_.stateOf(*exposure).nearest(0.95e6 / rate_)});
    features_.editTogether(values, labelOf(camera, *feature_));
}

void LineRateDialog::workOut() {
    const double speed = numberInCell(speed_->text().trimmed()).value_or(0) * speedUnit_->currentData().toDouble();
    const double view = numberInCell(view_->text().trimmed()).value_or(0);
    rate_ = speed > 0 && view > 0 ? squarePixelRate(speed, view, pixels_) : 0;
    result_->setText(rate_ > 0
                         ? tr("%1 Hz gives square pixels of %2 mm. A line takes %3 µs.")
                               .arg(shownNumber(rate_, 1), shownNumber(view / pixels_, 4), shownNumber(1e6 / rate_, 1))
                         : tr("Give the speed and the field of view, as numbers above 0."));
    obstacle_->setText(rate_ > 0 ? obstacleTo(rate_) : QString());
    set_->setEnabled(rate_ > 0 && obstacle_->text().isEmpty() && features_.session().canEdit());
    if (set_->isEnabled() && isExposureTooLong())
        obstacle_->setText(
            tr("The exposure is longer than such a line. It will be shortened, so the picture needs more light."));
}

} // namespace camtune
