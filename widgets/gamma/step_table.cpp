#include "widgets/gamma/step_table.h"

#include "core/base/text.h"
#include "widgets/style/controls.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPushButton>
#include <QScrollBar>
#include <QSpinBox>

namespace camtune {

StepTable::StepTable(QWidget* parent, GammaModel& model, const std::function<Slope()>& slope) : QDialog(parent) {
    constexpr int rows = 8;
    const TableShape shape = model.shape();
    auto* grid = new QGridLayout;
    // A long table is shown a page at a time.
    const int onPage = std::min(4 * rows, static_cast<int>(shape.size));
    auto* first = new Wheelless<QScrollBar>(Qt::Horizontal);
    first->setRange(0, static_cast<int>(shape.size) - onPage);
    first->setSingleStep(rows);
    first->setPageStep(onPage);
    first->setAccessibleName(tr("Gamma steps"));
    for (int place = 0; place < onPage; ++place) {
        auto* field = new Wheelless<QSpinBox>;
        field->setRange(0, shape.top);
        field->setKeyboardTracking(false);
        field->setAlignment(Qt::AlignRight);
        QLabel* number = plainLabel({}, "dim");
        grid->addWidget(number, place % rows, place / rows * 2, Qt::AlignRight);
        grid->addWidget(field, place % rows, place / rows * 2 + 1);
        grid->setColumnMinimumWidth(place / rows * 2, 26);

        const auto follow = [this, &model, shape, field, number, first, place] {
            if (model.shape() != shape)
                return reject();
            const int step = first->value() + place;
            number->setNum(step + 1);
            field->setAccessibleName(tr("Step %1").arg(step + 1));
            const QSignalBlocker quiet(field);
            if (field->value() != model.wanted().steps.at(step))
                field->setValue(model.wanted().steps.at(step));
            field->setEnabled(model.canEdit());
        };
        follow();
        connect(&model, &GammaModel::changed, field, follow);
        connect(first, &QScrollBar::valueChanged, field, follow);
        connect(field, &QSpinBox::valueChanged, this, [&model, slope, first, place](int value) {
            model.setTable(withStepMoved(model.wanted(), first->value() + place, value, slope()));
        });
    }
    grid->addWidget(first, rows, 0, 1, -1);
    first->setHidden(first->maximum() == 0);
    grid->addWidget(
        wrappedLabel(tr("The steps are the outputs, from 0 to %1, for evenly spaced inputs from %2 % to %3 %.")
                         .arg(QString::number(shape.top), shownNumber(100 * shape.firstInput, 1),
                              shownNumber(100 * shape.lastInput, 1)),
                     "dim"),
        rows + 1, 0, 1, -1);
    setUpDialog(*this, tr("Gamma steps"), grid)->button(QDialogButtonBox::Close)->setAutoDefault(false);
}

} // namespace camtune
