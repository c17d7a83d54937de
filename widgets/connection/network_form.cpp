#include "widgets/connection/network_form.h"

#include "core/base/text.h"
#include "widgets/connection/address_dialog.h"
#include "widgets/connection/background.h"
#include "widgets/style/controls.h"

#include <QHeaderView>

namespace camtune {

NetworkForm::NetworkForm(QWidget& dialog, QGridLayout& form)
    : QObject(&dialog), dialog_(dialog), form_(form), address_(new QLineEdit),
      search_(sideButton(tr("Search"), tr("Look for cameras. This broadcasts on every network"))),
      model_(new QStandardItemModel(this)), list_(new QTreeView), change_(sideButton(tr("Change address…"))) {
    address_->setObjectName("sourceAddress");
    address_->setPlaceholderText(tr("Such as 192.168.1.10"));
    addLabelledRow(form, tr("Camera's address"), inRow({address_, search_, change_}));
    model_->setHorizontalHeaderLabels({tr("Camera"), tr("Address"), tr("Adapter"), tr("State")});
    list_->setObjectName("foundCameras");
    list_->setAccessibleName(tr("Cameras found"));
    list_->setModel(model_);
    setUpList(*list_);
    list_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->setFixedHeight(9 * list_->fontMetrics().lineSpacing());
    form.addWidget(list_, form.rowCount(), 1);
    remark_ = new Remark(form, "searchRemark");
    warnings_ = new Remark(form, "searchWarnings");

    connect(search_, &QPushButton::clicked, this, &NetworkForm::search);
    connect(change_, &QPushButton::clicked, this, &NetworkForm::askForAddress);
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& row) {
        if (row.isValid())
            address_->setText(row.siblingAtColumn(0).data(Qt::UserRole).toString());
        outcome_ = QString();
        update();
    });
    connect(address_, &QLineEdit::textChanged, this, &NetworkForm::update);
    connect(address_, &QLineEdit::textEdited, list_->selectionModel(), &QItemSelectionModel::clear);
}

QString NetworkForm::adviceWithoutAddress() {
    return tr("Click Search to list the cameras on USB and on the networks, or type an IP address.");
}

void NetworkForm::setShown(bool shown) {
    isShown_ = shown;
    update();
}

const GigeCamera* NetworkForm::chosen() const {
    const int row = list_->currentIndex().row();
    const bool isGige = isShown_ && found_ && row >= 0 && row < std::ssize(found_->gige.cameras);
    const GigeCamera* camera = isGige ? &found_->gige.cameras[static_cast<std::size_t>(row)] : nullptr;
    return camera && sourceOf(*camera).detail == address() ? camera : nullptr;
}

bool NetworkForm::needsAddress() const {
    return chosen() && !chosen()->isReachable();
}

void NetworkForm::update() {
    showLabelledRow(form_, address_->parentWidget(), isShown_);
    list_->setVisible(isShown_ && model_->rowCount() > 0);
    for (QWidget* control : std::initializer_list<QWidget*>{address_, search_, list_})
        control->setEnabled(!isBusy());
    change_->setEnabled(chosen() && !isBusy());
    warnings_->say(isShown_ && found_ && !isBusy() ? found_->gige.warnings.join('\n') : QString(), "warning");
    if (!isShown_ || isBusy())
        remark_->say(isShown_ ? work_ : QString());
    else if (!outcome_ || !outcome_->isEmpty())
        outcome_ ? remark_->say(*outcome_, "good") : remark_->say(outcome_.error().message, "error");
    else if (needsAddress())
        remark_->say(chosen()->whyUnreachable, "warning");
    else if (found_ && model_->rowCount() == 0)
        remark_->say(noGigeCameraAnswered(), "warning");
    else
        remark_->say(!address().isEmpty() ? QString() : found_ ? tr("Choose a camera.") : adviceWithoutAddress());
    Q_EMIT changed();
}

void NetworkForm::showFound(int current) {
    model_->setRowCount(0);
    const auto add = [this](const SourceName& source, const QStringList& cells) {
        QList<QStandardItem*> row;
        for (const QString& cell : cells)
            row << new QStandardItem(cell);
        row.front()->setData(source.detail, Qt::UserRole);
        model_->appendRow(row);
    };
    for (const GigeCamera& camera : found_->gige.cameras)
        add(sourceOf(camera), {camera.label(), camera.identity.host.toText(), withControlsShown(camera.adapter.name),
                               camera.isReachable() ? tr("In reach") : tr("Out of reach")});
    for (const auto& [source, description] : found_->usb)
        add(source, {description, QString(), "USB", QString()});
    list_->setCurrentIndex(model_->index(current, 0));
}

void NetworkForm::search() {
    work_ = tr("Searching…");
    update();
    runInBackground(*this, &searchForCameras, [this](const Result<CameraSearch>& search) {
        work_.clear();
        found_ = search.value_or(CameraSearch());
        const std::vector<GigeCamera>& cameras = found_->gige.cameras;
        const auto typed =
            std::ranges::find(cameras, address(), [](const GigeCamera& own) { return sourceOf(own).detail; });
        showFound(cameras.size() + found_->usb.size() == 1 ? 0
                  : typed == cameras.end()                 ? -1
                                                           : static_cast<int>(typed - cameras.begin()));
        outcome_ = search.map([](const CameraSearch&) { return QString(); });
        update();
    });
}

void NetworkForm::showAssigned(const AddressReport& report) {
    std::vector<GigeCamera>& cameras = found_->gige.cameras;
    const auto row =
        std::ranges::find(cameras, report.camera.identity.mac, [](const GigeCamera& own) { return own.identity.mac; });
    if (row != cameras.end())
        *row = report.camera;
    showFound(static_cast<int>(row - cameras.begin()));
    outcome_ = (QStringList{report.toText()} + report.notes).join(' ');
    update();
}

void NetworkForm::makeReachable(const std::function<void(const QString&)>& then) {
    const AddressRequest request{.camera = chosen()->identity.mac.toText()};
    work_ = tr("Giving the camera a free address…");
    update();
    assignInBackground(dialog_, request, [this, then](const Result<AddressReport>& report) {
        work_.clear();
        if (!report) {
            outcome_ = report.error().kind == ErrorKind::Cancelled ? Result<QString>() : fail(report.error());
            return update();
        }
        showAssigned(*report);
        if (report->camera.isReachable())
            then(report->toText() + ' ' + tr("To make it last, use Change address in the Connect dialog."));
    });
}

void NetworkForm::askForAddress() {
    auto* asking = new AddressDialog(&dialog_, *chosen());
    connect(asking, &AddressDialog::assigned, this, &NetworkForm::showAssigned);
    asking->open();
}

} // namespace camtune
