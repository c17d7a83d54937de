#pragma once

#include "core/rig/gige_address.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;

namespace camtune {

/// As assignAddress(), and it asks the user about an objection. `done` is not called once `owner` has gone.
void assignInBackground(QWidget& owner, const AddressRequest& request,
                        const std::function<void(const Result<AddressReport>&)>& done);

/// Gives a GigE camera another address, for now or for good. It deletes itself.
class AddressDialog : public QDialog {
    Q_OBJECT

public:
    AddressDialog(QWidget* parent, const GigeCamera& camera);

    void accept() override;
    /// Not while the camera is being changed, since the outcome would be lost.
    void reject() override;

Q_SIGNALS:
    void assigned(const camtune::AddressReport& report);

private:
    AddressRequest::Kind kind() const;
    void showChoice();
    void say(const QString& text, const char* role);

    MacAddress mac_;
    QGridLayout* form_;
    QComboBox* kind_;
    QLineEdit* address_;
    QLineEdit* gateway_;
    QCheckBox* persistent_;
    QLabel* status_;
};

} // namespace camtune
