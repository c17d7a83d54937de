#include "widgets/connection/connect_dialog.h"

#include "widgets/connection/camera_form.h"
#include "widgets/connection/source_form.h"
#include "widgets/manual/manual_window.h"
#include "widgets/style/controls.h"

#include <QShortcut>

namespace camtune {
namespace {

/// Its button's text, and what it is for. In the order of Way.
std::vector<std::pair<QString, QString>> wayTexts() {
    return {{ConnectDialog::tr("Serial port or Camera Link"),
             ConnectDialog::tr("The settings go through a serial port, or through the Camera Link cable. The picture "
                               "comes separately, usually from the frame grabber.")},
            {ConnectDialog::tr("GigE or USB3 Vision"),
             ConnectDialog::tr("One network or USB cable carries the settings and the picture. The camera tells "
                               "CamTune which settings it has.")},
            {ConnectDialog::tr("Maker's driver (GenTL)"),
             ConnectDialog::tr("The driver of the camera or frame grabber carries the settings and the picture, as "
                               "with CoaXPress. The camera tells CamTune which settings it has.")},
            {ConnectDialog::tr("Pictures only"),
             ConnectDialog::tr("Look at saved or live pictures and measure them, without changing any camera.")},
            {ConnectDialog::tr("Simulator"),
             ConnectDialog::tr("Try CamTune on a simulated camera. No real camera is touched.")}};
}

} // namespace

ConnectDialog::ConnectDialog(QWidget* parent, const Catalog& catalog, const std::vector<PortInfo>& ports,
                             const RigOptions& current)
    : QDialog(parent), mistakes_(catalog.mistakes.join('\n')), content_(new QHBoxLayout), ways_(new QButtonGroup(this)),
      explanation_(wrappedLabel({}, "dim")), form_(new QGridLayout),
      camera_(new CameraForm(*this, *form_, catalog, ports)), source_(new SourceForm(*this, *form_)),
      readOnly_(new QCheckBox(tr("Read-only: refuse every change to the camera"))),
      problem_(wrappedLabel({}, "error")) {
    readOnly_->setObjectName("readOnly");
    addLabelledRow(*form_, QString(), readOnly_);
    problem_->setObjectName("problem");
    auto* page = new QVBoxLayout;
    page->setContentsMargins(14, 0, 0, 0);
    page->addWidget(explanation_);
    page->addSpacing(4);
    page->addLayout(form_);
    page->addStretch();
    page->addWidget(problem_);
    content_->addLayout(makeWays());
    content_->addLayout(page, 1);
    QDialogButtonBox* buttons = setUpDialog(*this, tr("Connect"), content_, tr("Connect"));
    QAbstractButton* go = buttons->buttons().front();
    buttons->addButton(sideButton(tr("Help")), QDialogButtonBox::HelpRole);
    // Room for the usual rows of every way, so that the dialog does not jump under the pointer.
    page->addStrut(720);
    content_->addStrut(370);
    explanation_->setAlignment(Qt::AlignTop);
    explanation_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    for (int row = 0; row < form_->rowCount(); ++row)
        if (const QLayoutItem* label = form_->itemAtPosition(row, 0))
            form_->setColumnMinimumWidth(0,
                                         std::max(form_->columnMinimumWidth(0), label->widget()->sizeHint().width()));
    layout()->setSizeConstraint(QLayout::SetFixedSize);

    const auto help = [this] { showManual(*this, "manual/connecting.md"); };
    connect(buttons, &QDialogButtonBox::helpRequested, this, help);
    connect(new QShortcut(Qt::Key_F1, this), &QShortcut::activated, this, help);
    connect(ways_, &QButtonGroup::idClicked, this, &ConnectDialog::showWay);
    connect(readOnly_, &QCheckBox::toggled, camera_, &CameraForm::setReadOnly);
    connect(camera_, &CameraForm::searching, this, [this, go](bool running) {
        go->setEnabled(!running);
        showProblem({});
    });
    connect(&source_->network(), &NetworkForm::changed, this, [this, go, wasBusy = false]() mutable {
        const NetworkForm& network = source_->network();
        if (std::exchange(wasBusy, network.isBusy()) != network.isBusy())
            go->setEnabled(!network.isBusy());
        go->setText(network.needsAddress() ? tr("Give it an address and connect") : tr("Connect"));
    });
    // A grabber mostly counts its pictures as it counts its serial ports.
    connect(camera_, &CameraForm::connectorChanged, source_, &SourceForm::setCameraNumber);
    connect(this, &QDialog::finished, camera_, &CameraForm::stopSearch);
    // A complaint must not outlive its cause.
    for (const QComboBox* list : findChildren<QComboBox*>())
        connect(list, &QComboBox::currentIndexChanged, this, [this] { showProblem({}); });
    for (const QLineEdit* field : findChildren<QLineEdit*>())
        connect(field, &QLineEdit::textChanged, this, [this] { showProblem({}); });

    const RigOptions shown = current.withDefaults();
    camera_->show(shown);
    source_->show(shown);
    readOnly_->setChecked(shown.access == Access::ReadOnly);
    choose(wayOf(shown));
}

void ConnectDialog::choose(Way way) {
    ways_->button(static_cast<int>(way))->click();
    ways_->checkedButton()->setFocus();
}

void ConnectDialog::search() {
    choose(Way::Network);
    source_->network().search();
}

void ConnectDialog::setConnectedPort(const QString& port) {
    camera_->setConnectedPort(port);
}

void ConnectDialog::resizeEvent(QResizeEvent* event) {
    // Room that more rows have needed is kept, so that the buttons do not jump back under the pointer.
    if (isVisible() && event->size().height() > event->oldSize().height())
        content_->addStrut(content_->geometry().height());
    QDialog::resizeEvent(event);
}

QLayout* ConnectDialog::makeWays() {
    auto* column = new QVBoxLayout;
    column->setSpacing(4);
    column->addWidget(plainLabel(tr("How is it connected?"), "strong"));
    column->addSpacing(4);
    for (const auto& [text, explanation] : wayTexts()) {
        QPushButton* button = sideButton(text);
        button->setCheckable(true);
        button->setProperty("role", "way");
        button->setAccessibleDescription(explanation);
        ways_->addButton(button, static_cast<int>(ways_->buttons().size()));
        column->addWidget(button);
    }
    column->addStretch();
    return column;
}

void ConnectDialog::showWay() {
    const auto way = static_cast<Way>(ways_->checkedId());
    explanation_->setText(ways_->checkedButton()->accessibleDescription());
    camera_->setWay(way);
    source_->setWay(way);
    showLabelledRow(*form_, readOnly_, way != Way::PicturesOnly);
    showProblem({});
}

void ConnectDialog::showProblem(const QString& message) {
    problem_->setText(message.isEmpty() ? mistakes_ : message);
    problem_->setVisible(!problem_->text().isEmpty());
}

Result<RigOptions> ConnectDialog::options() const {
    RigOptions options;
    options.access = readOnly_->isChecked() ? Access::ReadOnly : Access::ReadWrite;
    RETURN_ON_ERROR(camera_->fillIn(options));
    RETURN_ON_ERROR(source_->fillIn(options));
    return options;
}

void ConnectDialog::accept() {
    if (!source_->network().needsAddress())
        return finish({});
    if (readOnly_->isChecked())
        return showProblem(
            tr("To give the camera an address is a change, which read-only refuses. Use Change address first."));
    source_->network().makeReachable([this](const QString& report) {
        // The user may have turned to another way meanwhile.
        if (options().value_or(RigOptions()).source.startsWith("aravis:"))
            finish(report);
    });
}

void ConnectDialog::finish(const QString& remark) {
    const Result<RigOptions> picked = options();
    if (!picked) {
        showProblem(picked.error().message);
        return;
    }
    QDialog::accept();
    Q_EMIT chosen(*picked, remark);
}

} // namespace camtune
