#pragma once

#include "widgets/connection/device_list.h"
#include "widgets/connection/form_parts.h"
#include "widgets/connection/way.h"

#include "widgets/connection/network_form.h"
#include <QCheckBox>
#include <QLineEdit>
#include <QSpinBox>
#include <map>

namespace camtune {

/// The rows of the connect dialog that choose the source of frames.
class SourceForm : public QObject {
    Q_OBJECT

public:
    SourceForm(QWidget& dialog, QGridLayout& form);

    void show(const RigOptions& current);
    /// Offers the sources that suit it. A real camera never comes with the simulated picture.
    void setWay(Way way);
    void setCameraNumber(int number);
    Result<> fillIn(RigOptions& options) const;
    NetworkForm& network() const { return *network_; }

private:
    void addDeviceRows();
    void addFileRows();
    SourceKind kind() const;
    /// Null unless the kind is one of devices.
    DeviceList* device() const;
    QString adviceWithoutDevice() const;
    void update();
    void offerInstalled();
    void offer(SourceKind offered, const std::vector<SourceInfo>& sources);
    Result<> fillInFormat(FrameHints& hints) const;

    QWidget& dialog_;
    QGridLayout& form_;
    Way way_ = Way::Simulator;
    std::map<Way, SourceKind> kinds_;

    QComboBox* kind_;
    std::map<SourceKind, DeviceList*> devices_;
    NetworkForm* network_ = nullptr;
    Remark* remark_ = nullptr;
    QSpinBox* number_;
    QLineEdit* profile_;
    QLineEdit* scene_;
    QLineEdit* file_;
    QCheckBox* ownFormat_;
    QComboBox* format_;
    QComboBox* alignment_;
    QLineEdit* size_;
    QSpinBox* stride_;
};

} // namespace camtune
