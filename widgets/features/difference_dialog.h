#pragma once

#include "core/storage/preset.h"

#include <QDialog>

namespace camtune {

/// Shows what a preset would change, and is accepted to apply it. It deletes itself.
class DifferenceDialog : public QDialog {
    Q_OBJECT

public:
    DifferenceDialog(QWidget* parent, const QString& heading, const std::vector<Difference>& differences,
                     bool canApply);
};

} // namespace camtune
