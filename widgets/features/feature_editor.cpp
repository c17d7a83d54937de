#include "widgets/features/feature_editor.h"

#include "widgets/features/number_editor.h"
#include "widgets/style/controls.h"

#include <QBoxLayout>
#include <QCheckBox>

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
        box_->setPlaceholderText(value ? shownAs(feature, *value) : QString());
        box_->setCurrentIndex(choice ? static_cast<int>(choice - feature.choices.data()) : -1);
    }

private:
    QComboBox* box_ = new Wheelless<QComboBox>;
};

class BooleanEditor final : public FeatureEditor {
public:
    BooleanEditor(FeatureModel& features, const Feature& edited) : FeatureEditor(features, edited) {
        connect(box_, &QCheckBox::clicked, this, [this](bool on) { model.edit(feature, on ? 1 : 0); });
        arrange({box_});
    }

    void showValue(std::optional<double> value) override { box_->setChecked(value.value_or(0) != 0); }

private:
    QCheckBox* box_ = new QCheckBox;
};

class Reading final : public FeatureEditor {
public:
    Reading(FeatureModel& features, const Feature& shown) : FeatureEditor(features, shown) { arrange({label_}); }

    void showValue(std::optional<double> value) override {
        label_->setText(value ? shownAs(feature, *value) : QString());
    }

private:
    QLabel* label_ = plainLabel();
};

} // namespace

FeatureEditor* FeatureEditor::create(FeatureModel& model, const Feature& feature) {
    if (!feature.writable())
        return new Reading(model, feature);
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
