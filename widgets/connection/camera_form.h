#pragma once

#include "core/rig/camera_finder.h"
#include "core/rig/catalog.h"
#include "widgets/connection/device_list.h"
#include "widgets/connection/form_parts.h"
#include "widgets/connection/way.h"

#include <QCheckBox>
#include <QProgressBar>
#include <QSpinBox>
#include <map>

namespace camtune {

/// The rows of the connect dialog that choose a port, and the camera on it.
class CameraForm : public QObject {
    Q_OBJECT

public:
    CameraForm(QWidget& dialog, QGridLayout& form, const Catalog& catalog, const std::vector<PortInfo>& ports);
    ~CameraForm() override;

    void show(const RigOptions& current);
    void setConnectedPort(const QString& port) { connectedPort_ = port; }
    void setWay(Way way);
    /// A camera that must not be changed keeps its baud rate too.
    void setReadOnly(bool readOnly);
    Result<> fillIn(RigOptions& options) const;
    void stopSearch();

Q_SIGNALS:
    void connectorChanged(int number);
    /// The search holds the port until it has ended.
    void searching(bool running);

private:
    void addPortRows();
    void addCameraRows(const Catalog& catalog);
    void offerPorts(const std::vector<PortInfo>& ports);
    void browseForPort();
    void browseForDescription();
    QString port() const;
    void selectCamera(const QString& idOrPath);
    void offerBauds();
    void update();
    void startSearch();
    void showFinding(const Result<std::optional<PortFinding>>& finding);

    QWidget& dialog_;
    QGridLayout& form_;
    Way way_ = Way::Simulator;
    bool readOnly_ = false;
    QString simulatedPort_ = simName;
    QString connectedPort_;
    /// For each way, so that the simulated model is never taken for the real one.
    std::map<Way, QString> cameras_{{Way::Simulator, defaultCamera}};
    std::shared_ptr<StopFlag> search_; ///< Null while none runs.

    DeviceList* port_;
    QSpinBox* number_;
    QComboBox* camera_;
    QPushButton* find_;
    QProgressBar* busy_;
    QComboBox* baud_;
    QCheckBox* fastest_;
    Remark* portRemark_ = nullptr;
    Remark* cameraRemark_ = nullptr;
};

} // namespace camtune
