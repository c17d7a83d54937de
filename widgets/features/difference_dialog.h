#pragma once

#include "core/storage/preset.h"

#include <QDialog>

class QAbstractButton;
class QComboBox;
class QLabel;
class QTreeWidget;
class QVBoxLayout;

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

    /// Adds a list of what the step can act on, at the top.
    QComboBox* addChooser(const QString& label, const QStringList& choices, const QString& chosen);
    /// Replaces the headings Now and Afterwards.
    void setColumns(const QString& before, const QString& after);
    void setDifferences(const QString& heading, const std::vector<Difference>& differences, bool canAccept);

private:
    QVBoxLayout* column_;
    QLabel* heading_;
    QTreeWidget* list_;
    QAbstractButton* accept_ = nullptr;
};

} // namespace camtune
