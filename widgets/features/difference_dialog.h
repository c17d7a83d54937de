#pragma once

#include "core/storage/preset.h"

#include <QDialog>

namespace camtune {

/// Lists what a step would change, with Now and Afterwards, and is accepted to take it. It deletes itself.
class DifferenceDialog : public QDialog {
    Q_OBJECT

public:
    struct Texts {
        QString title;
        QString heading;
        QString accept; ///< Of the button.
        QStringList warnings{};
    };

    DifferenceDialog(QWidget* parent, const Texts& texts, const std::vector<Difference>& differences, bool canAccept);
};

} // namespace camtune
