#pragma once

#include "core/rig/catalog.h"
#include "core/rig/rig.h"
#include "widgets/connection/way.h"

#include <QDialog>

class QBoxLayout;
class QButtonGroup;
class QCheckBox;
class QGridLayout;
class QLabel;

namespace camtune {

class CameraForm;
class SourceForm;

/// Picks a camera, a port and a source of frames. It deletes itself.
class ConnectDialog : public QDialog {
    Q_OBJECT

public:
    ConnectDialog(QWidget* parent, const Catalog& catalog, const std::vector<PortInfo>& ports,
                  const RigOptions& current);

    void choose(Way way);
    /// Chooses GigE and USB3 Vision, and searches for such cameras.
    void search();
    /// The window's own connection holds that port, so it cannot be searched.
    void setConnectedPort(const QString& port);
    void accept() override;

Q_SIGNALS:
    /// `remark` tells of an address that the camera has been given on the way.
    void chosen(const camtune::RigOptions& options, const QString& remark);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* makeWays();
    void showWay();
    void finish(const QString& remark);
    void showProblem(const QString& message);
    Result<RigOptions> options() const;

    QString mistakes_; ///< In the user's description files.
    QBoxLayout* content_;
    QButtonGroup* ways_;
    QLabel* explanation_;
    QGridLayout* form_;
    CameraForm* camera_;
    SourceForm* source_;
    QCheckBox* readOnly_;
    QLabel* problem_;
};

} // namespace camtune
