#include "widgets/features/feature_editor.h"

#include "core/base/text.h"
#include "widgets/features/number_editor.h"
#include "widgets/style/controls.h"
#include "widgets/style/elided_label.h"
#include "widgets/style/keyboard.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QListView>
#include <QMessageBox>
#include <QPushButton>
#include <QStandardItemModel>

namespace camtune {
namespace {

class ChoiceEditor final : public FeatureEditor {
public:
    ChoiceEditor(FeatureModel& features, const Feature& edited) : FeatureEditor(features, edited) {
        for (const Choice& choice : feature.choices)
            box_->addItem(translated(choice.label));
        box_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(box_, &QComboBox::activated, this,
                [this](int index) { model.edit(feature, feature.choices.at(index).codes.front()); });
        arrange({box_});
    }

    void showValue(std::optional<double> value) override {
        const Choice* choice = value ? feature.choiceFor(*value) : nullptr;
        const FeatureState& state = model.stateOf(feature);
        box_->setPlaceholderText(!state.text.isEmpty() ? state.text : value ? shownAs(feature, *value) : QString());
        if (std::exchange(hidden_, state.unavailableChoices) != hidden_)
            for (int row = 0; row < box_->count(); ++row) {
                const bool available = !hidden_.contains(feature.choices[row].name);
                static_cast<QListView*>(box_->view())->setRowHidden(row, !available);
                static_cast<QStandardItemModel*>(box_->model())->item(row)->setEnabled(available);
            }
        box_->setCurrentIndex(choice ? static_cast<int>(choice - feature.choices.data()) : -1);
    }

private:
    QComboBox* box_ = new Wheelless<QComboBox>;
    QStringList hidden_;
};

class BooleanEditor final : public FeatureEditor {
public:
    BooleanEditor(FeatureModel& features, const Feature& edited) : FeatureEditor(features, edited) {
        connect(box_, &QCheckBox::clicked, this, [this](bool on) { model.edit(feature, on ? 1 : 0); });
        arrange({box_});
    }

    void showValue(std::optional<double> value) override {
        box_->setCheckState(!value && feature.writeOnly ? Qt::PartiallyChecked
                            : value.value_or(0) != 0    ? Qt::Checked
                                                        : Qt::Unchecked);
    }

private:
    QCheckBox* box_ = new QCheckBox;
};

class TextEditor final : public FeatureEditor {
public:
    TextEditor(FeatureModel& features, const Feature& edited) : FeatureEditor(features, edited) {
        connect(field_, &QLineEdit::editingFinished, this, [this] {
            if (!field_->isModified())
                return;
            field_->setModified(false);
            model.editText(feature, field_->text());
        });
        arrange({field_});

        giveKeyboardBack(*field_, [this] { return model.statusOf(feature) != ValueStatus::Failed; });
    }

    void showValue(std::optional<double> /*value*/) override {
        if (const QString& text = model.stateOf(feature).text;
            !field_->isModified() && model.statusOf(feature) != ValueStatus::Pending && text != field_->text())
            field_->setText(text);
    }

private:
    QLineEdit* field_ = new QLineEdit;
};

class CommandEditor final : public FeatureEditor {
public:
    CommandEditor(FeatureModel& features, const Feature& command) : FeatureEditor(features, command) {
        auto* button = new QPushButton(feature.danger.isEmpty() ? Text::tr("Run") : Text::tr("Run…"));
        connect(button, &QPushButton::clicked, this,
                [this] { feature.danger.isEmpty() ? model.execute(feature) : ask(); });
        arrange({button});
    }

    void showValue(std::optional<double> /*value*/) override {}

private:
    void ask() {
        auto* box = new QMessageBox(QMessageBox::Warning, translated(feature.label),
                                    Text::tr("Run %1?").arg(translated(feature.label)) + "\n\n" + feature.danger,
                                    QMessageBox::Cancel, this);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        connect(box->addButton(Text::tr("Run"), QMessageBox::DestructiveRole), &QPushButton::clicked, this,
                [this] { model.execute(feature); });
        box->setDefaultButton(QMessageBox::Cancel);
        box->open();
    }
};

class Readout final : public FeatureEditor {
public:
    Readout(FeatureModel& features, const Feature& shown) : FeatureEditor(features, shown) {
        // A long text must not widen the panel.
        label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        arrange({label_});
    }

    void showValue(std::optional<double> value) override {
        label_->setText(value ? formatValue(feature, model.stateOf(feature), Naming::AsShown) : QString());
    }

private:
    QLabel* label_ = new ElidedLabel;
};

} // namespace

FeatureEditor* FeatureEditor::create(FeatureModel& model, const Feature& feature) {
    if (!feature.writable())
        return new Readout(model, feature);
    if (feature.type == FeatureType::Text)
        return new TextEditor(model, feature);
    if (feature.type == FeatureType::Command)
        return new CommandEditor(model, feature);
    if (feature.isNumber())
        return new NumberEditor(model, feature);
    if (feature.type == FeatureType::Choice)
        return new ChoiceEditor(model, feature);
    return new BooleanEditor(model, feature);
}

void FeatureEditor::arrange(std::initializer_list<QWidget*> controls) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(8);
    for (QWidget* control : controls) {
        control->setAccessibleName(translated(feature.label));
        row->addWidget(control);
        setFocusProxy(control);
    }
}

} // namespace camtune
