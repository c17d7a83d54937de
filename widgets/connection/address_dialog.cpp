#include "widgets/connection/address_dialog.h"

#include "core/base/text.h"
#include "widgets/connection/background.h"
#include "widgets/connection/form_parts.h"
#include "widgets/style/controls.h"

#include <QCheckBox>

namespace camtune {

void assignInBackground(QWidget& owner, const AddressRequest& request,
                        const std::function<void(const Result<AddressReport>&)>& done) {
    runInBackground(
        owner, [request] { return assignAddress(request); },
        [&owner, request, done](const Result<AddressReport>& report) {
            if (!report || report->objection.isEmpty())
                return done(report);
            AddressRequest forced = request;
            forced.force = true;
            QMessageBox* question = ask(&owner, AddressDialog::tr("Change the address all the same?"),
                                        report->objection, {AddressDialog::tr("Change it")},
                                        [&owner, forced, done](int) { assignInBackground(owner, forced, done); });
            QObject::connect(question, &QMessageBox::finished, &owner, [question, done] {
                if (question->buttonRole(question->clickedButton()) != QMessageBox::AcceptRole)
                    done(stopped());
            });
        });
}

AddressDialog::AddressDialog(QWidget* parent, const GigeCamera& camera)
    : QDialog(parent), mac_(camera.identity.mac), form_(new QGridLayout), kind_(narrowList("addressKind")),
      address_(new QLineEdit(camera.isReachable() ? camera.identity.host.toText() : QString())),
      gateway_(new QLineEdit(
          camera.isReachable() && camera.identity.gateway != Ipv4::None ? toText(camera.identity.gateway) : QString())),
      persistent_(new QCheckBox(tr("Keep it after power-off (persistent)"))), status_(wrappedLabel()) {
    QStringList subnets;
    for (const HostAddress own : camera.adapter.addresses)
        subnets << own.toText();
    // In the order of AddressRequest::Kind.
    kind_->addItems({tr("This address"), tr("A free one in the adapter's subnet"), tr("From a DHCP server")});
    kind_->setCurrentIndex(camera.isReachable() ? 0 : 1);
    address_->setObjectName("newAddress");
    address_->setPlaceholderText(tr("Such as 192.168.1.20/24"));
    gateway_->setPlaceholderText(tr("None"));
    persistent_->setObjectName("persistent");
    status_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    status_->setAlignment(Qt::AlignTop);
    addLabelledRow(*form_, tr("Camera"), wrappedLabel(camera.label() + " (" + mac_.toText() + ')'));
    addLabelledRow(*form_, tr("Adapter"),
                   wrappedLabel((QStringList{withControlsShown(camera.adapter.name)} + subnets).join(", ")));
    addLabelledRow(*form_, tr("Give it"), kind_);
    addLabelledRow(*form_, tr("Address"), address_);
    addLabelledRow(*form_, tr("Gateway"), gateway_);
    addLabelledRow(*form_, QString(), persistent_);
    auto* column = new QVBoxLayout;
    column->addLayout(form_);
    column->addWidget(status_, 1);
    column->addStrut(fontMetrics().averageCharWidth() * 76);
    setUpDialog(*this, tr("Change address"), column, tr("Change it"));

    connect(kind_, &QComboBox::currentIndexChanged, this, &AddressDialog::showChoice);
    connect(persistent_, &QCheckBox::toggled, this, &AddressDialog::showChoice);
    connect(address_, &QLineEdit::textEdited, this, &AddressDialog::showChoice);
    showChoice();
}

AddressRequest::Kind AddressDialog::kind() const {
    return static_cast<AddressRequest::Kind>(kind_->currentIndex());
}

void AddressDialog::say(const QString& text, const char* role) {
    status_->setText(text);
    setRole(*status_, role);
}

void AddressDialog::showChoice() {
    const bool isDhcp = kind() == AddressRequest::Kind::Dhcp;
    address_->setEnabled(kind() == AddressRequest::Kind::Given);
    gateway_->setEnabled(!isDhcp);
    persistent_->setEnabled(!isDhcp);
    say(isDhcp ? tr("From the next power-on, the camera asks a DHCP server. This replaces its persistent address, "
                    "which no backup holds.")
        : persistent_->isChecked() ? tr("This replaces the address that the camera starts with, which no backup holds.")
                                   : tr("The address lasts until the camera is switched off."),
        "dim");
}

void AddressDialog::accept() {
    const QStringList words{address_->text().trimmed(), "auto", "dhcp"};
    Result<AddressRequest> request = AddressRequest::parse(mac_.toText(), words.at(kind_->currentIndex()),
                                                           gateway_->isEnabled() ? gateway_->text() : QString());
    if (!request)
        return say(request.error().message, "error");
    request->persistent |= persistent_->isChecked();
    say(tr("Checking the address, and giving it to the camera…"), "dim");
    const auto setBusy = [this](bool busy) {
        for (QWidget* control : findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
            control->setEnabled(!busy);
    };
    setBusy(true);
    assignInBackground(*this, *request, [this, setBusy](const Result<AddressReport>& report) {
        setBusy(false);
        showChoice();
        if (report) {
            Q_EMIT assigned(*report);
            QDialog::accept();
        } else if (report.error().kind != ErrorKind::Cancelled) {
            say(report.error().message, "error");
        }
    });
}

void AddressDialog::reject() {
    if (kind_->isEnabled())
        QDialog::reject();
}

} // namespace camtune
