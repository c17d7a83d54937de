#include "widgets/connection/form_parts.h"

#include "widgets/style/controls.h"

namespace camtune {

QPushButton* sideButton(const QString& text, const QString& help) {
    auto* button = new QPushButton(text);
    button->setAutoDefault(false);
    setPlainToolTip(*button, help);
    return button;
}

QComboBox* narrowList(const char* name) {
    auto* list = new QComboBox;
    list->setObjectName(name);
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list->setMaxVisibleItems(20);
    return list;
}

QSpinBox* deviceNumberField(const char* name) {
    auto* field = new QSpinBox;
    field->setObjectName(name);
    field->setFixedWidth(64);
    return field;
}

Remark::Remark(QGridLayout& form, const char* name) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    form.addWidget(this, form.rowCount(), 1);
    hide();
}

void Remark::say(const QString& text, const char* role) {
    setText(text);
    setRole(*this, role);
    setVisible(!text.isEmpty());
}

} // namespace camtune
