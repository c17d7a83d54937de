#pragma once

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace camtune {

/// One that Enter does not press, since Enter connects.
QPushButton* sideButton(const QString& text, const QString& help = {});

/// A list that is as wide as its row, however long its entries are.
QComboBox* narrowList(const char* name);

/// For which of the devices of a library is meant.
QSpinBox* deviceNumberField(const char* name);

/// A sentence under the field of the last row. It takes no room while it is empty.
class Remark : public QLabel {
public:
    Remark(QGridLayout& form, const char* name);

    /// `role` names a style in resources/style.qss.
    void say(const QString& text, const char* role = "dim");
};

} // namespace camtune
