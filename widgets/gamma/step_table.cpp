#include "widgets/gamma/step_table.h"

#include "core/base/text.h"
#include "widgets/style/controls.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPushButton>
#include <QSpinBox>

namespace camtune {

StepTable::StepTable(QWidget* parent, GammaModel& model, const std::function<Slope()>& slope) : QDialog(parent) {
    constexpr int rows = 8;
    const TableShape shape = model.shape();
    auto* grid = new QGridLayout;
    for (int step = 0; step < static_cast<int>(shape.size); ++step) {
        auto* field = new Wheelless<QSpinBox>;
        field->setRange(0, shape.top);
        field->setKeyboardTracking(false);
        field->setAlignment(Qt::AlignRight);
        field->setAccessibleName(tr("Step %1").arg(step + 1));
        grid->addWidget(plainLabel(QString::number(step + 1), "dim"), step % rows, step / rows * 2, Qt::AlignRight);
        grid->addWidget(field, step % rows, step / rows * 2 + 1);
        grid->setColumnMinimumWidth(step / rows * 2, 26);

        const auto follow = [this, &model, shape, field, step] {
            if (model.shape() != shape)
                return reject();
            const QSignalBlocker quiet(field);
            if (field->value() != model.wanted().steps.at(step))
                field->setValue(model.wanted().steps.at(step));
            field->setEnabled(model.canEdit());
        };
        follow();
        connect(&model, &GammaModel::changed, field, follow);
        connect(field, &QSpinBox::valueChanged, this, [&model, slope, step](int value) {
            model.setTable(withStepMoved(model.wanted(), step, value, slope()));
        });
    }
    grid->addWidget(
        wrappedLabel(tr("The steps are the outputs, from 0 to %1, for evenly spaced inputs from %2 % to %3 %.")
                         .arg(QString::number(shape.top), formatNumber(100 * shape.firstInput, 1),
                              formatNumber(100 * shape.lastInput, 1)),
                     "dim"),
        rows, 0, 1, -1);
    setUpDialog(*this, tr("Gamma steps"), grid)->button(QDialogButtonBox::Close)->setAutoDefault(false);
}

} // namespace camtune
