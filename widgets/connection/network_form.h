#pragma once

#include "core/rig/devices.h"
#include "core/rig/gige_address.h"
#include "widgets/connection/form_parts.h"

#include <QLineEdit>
#include <QStandardItemModel>
#include <QTreeView>

namespace camtune {

/// The rows of the connect dialog that find a GigE or USB3 Vision camera.
class NetworkForm : public QObject {
    Q_OBJECT

public:
    NetworkForm(QWidget& dialog, QGridLayout& form);

    void setShown(bool shown);
    /// It broadcasts.
    void search();
    bool isBusy() const { return !work_.isEmpty(); }

    QString address() const { return address_->text().trimmed(); }
    void setAddress(const QString& address) { address_->setText(address); }
    /// Whether the chosen camera is one that a search has found out of reach.
    bool needsAddress() const;
    /// Gives the chosen camera a free address. `then` is told of that, and is not called after a failure.
    void makeReachable(const std::function<void(const QString& report)>& then);

    static QString adviceWithoutAddress();

Q_SIGNALS:
    void changed();

private:
    /// Null for a USB camera, and for an address that has been typed.
    const GigeCamera* chosen() const;
    void showFound(int current);
    void showAssigned(const AddressReport& report);
    void askForAddress();
    void update();

    QWidget& dialog_;
    QGridLayout& form_;
    bool isShown_ = false;
    QString work_; ///< What is under way.
    std::optional<CameraSearch> found_;
    Result<QString> outcome_; ///< Of the last work.

    QLineEdit* address_;
    QPushButton* search_;
    QStandardItemModel* model_;
    QTreeView* list_;
    QPushButton* change_;
    Remark* remark_ = nullptr;
    Remark* warnings_ = nullptr;
};

} // namespace camtune
