#pragma once

#include "core/rig/rig.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QObject>
#include <QPushButton>
#include <QSpinBox>
#include <QWidget>
#include <vector>

namespace camtune {

/// The rows of the connect dialog that choose the source of frames.
class SourceForm : public QObject {
    Q_OBJECT

public:
    SourceForm(QWidget& dialog, QGridLayout& form);

    void show(const RigOptions& current);
    /// A real port never comes with the simulated picture, and no port needs some other source.
    void suit(const QString& port);
    Result<> fillIn(RigOptions& options) const;

Q_SIGNALS:
    void problemFound(const QString& message);

private:
    SourceKind kind() const;
    void setKind(SourceKind wanted);
    void showRelevantRows();
    void offer(const std::vector<SourceInfo>& sources);
    void search();

    QGridLayout& form_;
    QComboBox* kind_;
    QComboBox* device_;
    QPushButton* search_;
    QLineEdit* scene_;
    QLineEdit* file_;
    QLineEdit* profile_;
    QComboBox* format_;
    QComboBox* alignment_;
    QLineEdit* size_;
    QSpinBox* stride_;
};

} // namespace camtune
