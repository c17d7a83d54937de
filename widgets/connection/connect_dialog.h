#pragma once

#include "catalog.h"
#include "rig.h"
#include "serial_link.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace camtune {

/// Picks a camera, a port and a source of frames. It deletes itself.
class ConnectDialog : public QDialog {
    Q_OBJECT

public:
    ConnectDialog(QWidget* parent, const Catalog& catalog, const std::vector<PortInfo>& ports,
                  const RigOptions& current);

    void accept() override;

Q_SIGNALS:
    void chosen(const camtune::RigOptions& options);

private:
    enum class Source { Simulator, None, File };

    void fillCameras(const QString& current);
    QWidget* withBrowseButton(QLineEdit* field, const QString& filter);
    void showCurrent(const RigOptions& current);
    QString port() const;
    Source source() const;
    void cameraChanged();
    void portChanged();
    void showRelevantRows();
    Result<RigOptions> options() const;

    Catalog catalog_;
    QFormLayout* form_;
    QComboBox* camera_;
    QComboBox* port_;
    QComboBox* baud_;
    QCheckBox* readOnly_;
    QComboBox* source_;
    QLineEdit* scene_;
    QLineEdit* file_;
    QComboBox* format_;
    QLineEdit* size_;
    QLabel* problem_;
    std::size_t stride_;
};

} // namespace camtune
