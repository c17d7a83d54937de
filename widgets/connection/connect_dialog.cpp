#include "connect_dialog.h"

#include "controls.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QStandardItemModel>

namespace camtune {

ConnectDialog::ConnectDialog(QWidget* parent, const Catalog& catalog, const std::vector<PortInfo>& ports,
                             const RigOptions& current)
    : QDialog(parent), catalog_(catalog), form_(new QFormLayout), camera_(new QComboBox), port_(new QComboBox),
      baud_(new QComboBox), readOnly_(new QCheckBox(tr("Read-only: refuse every change to the camera"))),
      source_(new QComboBox), scene_(new QLineEdit), file_(new QLineEdit), format_(new QComboBox), size_(new QLineEdit),
      problem_(wrappedLabel(catalog.mistakes.join('\n'), "error")), stride_(current.hints.stride) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Connect"));
    camera_->setObjectName("camera");
    port_->setObjectName("port");
    port_->setEditable(true);
    port_->setInsertPolicy(QComboBox::NoInsert);
    port_->addItem(tr("Simulator"), simName);
    for (const PortInfo& port : ports)
        port_->addItem(port.description.isEmpty() ? port.path : port.path + " – " + port.description, port.path);
    port_->addItem(tr("None: pictures only"), noneName);
    source_->addItems({tr("Simulator"), tr("None: settings only"), tr("File or folder")});
    scene_->setPlaceholderText(tr("Test chart"));
    format_->addItem(tr("As the file says"));
    for (const PixelFormat& format : PixelFormat::all())
        format_->addItem(format.name());
    size_->setPlaceholderText(tr("For a .raw file, such as 1920x1080"));
    const QString images = tr("Images (*.png *.tif *.tiff *.pgm *.ppm *.bmp *.jpg *.jpeg *.raw)");

    auto* browse = new QPushButton(tr("From file…"));
    browse->setAutoDefault(false);
    browse->setToolTip(tr("Use a description file of your own"));
    connect(browse, &QPushButton::clicked, this, [this] {
        if (const QString path =
                QFileDialog::getOpenFileName(this, tr("Camera description"), userCameraFolder(), "TOML (*.toml)");
            !path.isEmpty())
            fillCameras(path);
    });
    auto* cameraRow = new QHBoxLayout;
    cameraRow->addWidget(camera_, 1);
    cameraRow->addWidget(browse);
    form_->setVerticalSpacing(8);
    form_->setHorizontalSpacing(14);
    form_->addRow(tr("Camera"), cameraRow);
    form_->addRow(tr("Port"), port_);
    form_->addRow(tr("Baud rate"), baud_);
    form_->addRow(QString(), readOnly_);
    form_->addRow(tr("Picture"), source_);
    form_->addRow(tr("Scene"), withBrowseButton(scene_, images));
    form_->addRow(tr("File"), withBrowseButton(file_, images));
    form_->addRow(tr("Pixel format"), format_);
    form_->addRow(tr("Size"), size_);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Connect"), QDialogButtonBox::AcceptRole)->setDefault(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(18, 16, 18, 14);
    column->setSpacing(12);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->addLayout(form_);
    column->addWidget(wrappedLabel(tr("Choose a port or type its name. Connecting changes no setting."), "dim"));
    column->addWidget(problem_);
    column->addWidget(buttons);
    problem_->setVisible(!catalog.mistakes.empty());

    connect(buttons, &QDialogButtonBox::accepted, this, &ConnectDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(camera_, &QComboBox::currentIndexChanged, this, &ConnectDialog::cameraChanged);
    connect(port_, &QComboBox::currentTextChanged, this, &ConnectDialog::portChanged);
    connect(source_, &QComboBox::currentIndexChanged, this, &ConnectDialog::showRelevantRows);
    showCurrent(current.withDefaults());
}

QWidget* ConnectDialog::withBrowseButton(QLineEdit* field, const QString& filter) {
    auto* holder = new QWidget;
    auto* button = new QPushButton(tr("Browse…"));
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this, field, filter] {
        if (const QString path = QFileDialog::getOpenFileName(this, {}, field->text(), filter); !path.isEmpty())
            field->setText(path);
    });
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    row->addWidget(field, 1);
    row->addWidget(button);
    holder->setFocusProxy(field);
    return holder;
}

void ConnectDialog::fillCameras(const QString& current) {
    camera_->clear();
    for (const DescriptionPtr& camera : catalog_.cameras)
        camera_->addItem((camera->vendor + ' ' + camera->name).trimmed() + " – " + translated(camera->summary),
                         camera->id);
    const auto indexOfCurrent = [&] { return camera_->findData(current, Qt::UserRole, Qt::MatchFixedString); };
    if (indexOfCurrent() < 0)
        camera_->addItem(QFileInfo(current).fileName(), current);
    camera_->setCurrentIndex(indexOfCurrent());
}

void ConnectDialog::showCurrent(const RigOptions& current) {
    fillCameras(current.camera.isEmpty() ? defaultCamera : current.camera);
    if (const int listed = port_->findData(current.port); listed >= 0)
        port_->setCurrentIndex(listed);
    else
        port_->setEditText(current.port);
    portChanged();
    baud_->setCurrentIndex(std::max(0, baud_->findData(bitsPerSecond(current.baud.value_or(Baud{})))));
    readOnly_->setChecked(current.access == Access::ReadOnly);
    source_->setCurrentIndex(static_cast<int>(current.source == simName    ? Source::Simulator
                                              : current.source == noneName ? Source::None
                                                                           : Source::File));
    scene_->setText(current.scene);
    file_->setText(current.source.section(':', 1));
    if (current.hints.format)
        format_->setCurrentText(current.hints.format->name());
    if (current.hints.size)
        size_->setText(QString("%1x%2").arg(current.hints.size->width()).arg(current.hints.size->height()));
    showRelevantRows();
}

QString ConnectDialog::port() const {
    const int listed = port_->findText(port_->currentText());
    return listed >= 0 ? port_->itemData(listed).toString() : port_->currentText().trimmed();
}

ConnectDialog::Source ConnectDialog::source() const {
    return static_cast<Source>(source_->currentIndex());
}

void ConnectDialog::cameraChanged() {
    baud_->clear();
    baud_->addItem(tr("Find it"));
    for (const DescriptionPtr& camera : catalog_.cameras)
        if (camera->id == camera_->currentData())
            for (const Baud baud : std::set(camera->protocol.bauds.begin(), camera->protocol.bauds.end()))
                baud_->addItem(QString::number(bitsPerSecond(baud)), bitsPerSecond(baud));
}

void ConnectDialog::portChanged() {
    // A real port never comes with the simulated picture.
    const bool simulated = port() == simName;
    qobject_cast<QStandardItemModel*>(source_->model())
        ->item(static_cast<int>(Source::Simulator))
        ->setEnabled(simulated);
    if (source() != Source::File)
        source_->setCurrentIndex(static_cast<int>(simulated            ? Source::Simulator
                                                  : port() == noneName ? Source::File
                                                                       : Source::None));
    for (QWidget* control : std::initializer_list<QWidget*>{camera_, baud_, readOnly_})
        control->setEnabled(port() != noneName);
}

void ConnectDialog::showRelevantRows() {
    form_->setRowVisible(scene_->parentWidget(), source() == Source::Simulator);
    for (QWidget* field : std::initializer_list<QWidget*>{file_->parentWidget(), format_, size_})
        form_->setRowVisible(field, source() == Source::File);
}

Result<RigOptions> ConnectDialog::options() const {
    RigOptions options;
    options.camera = camera_->currentData().toString();
    options.port = port();
    if (options.port.isEmpty())
        return badInput(tr("Choose a port or type its name."));
    RETURN_ON_ERROR(findCamera(options.camera));
    if (baud_->currentIndex() > 0)
        options.baud = Baud{baud_->currentData().toInt()};
    options.access = readOnly_->isChecked() ? Access::ReadOnly : Access::ReadWrite;
    options.source = source() == Source::Simulator ? simName : noneName;
    if (source() == Source::Simulator)
        options.scene = scene_->text().trimmed();
    if (source() != Source::File)
        return options;

    if (file_->text().trimmed().isEmpty())
        return badInput(tr("Choose the file or folder that holds the pictures."));
    options.source = "file:" + file_->text().trimmed();
    options.hints.stride = stride_;
    if (format_->currentIndex() > 0)
        options.hints.format = *PixelFormat::parse(format_->currentText());
    if (!size_->text().trimmed().isEmpty()) {
        LET_OR_RETURN(size, parseSize(size_->text()));
        options.hints.size = size;
    }
    return options;
}

void ConnectDialog::accept() {
    const Result<RigOptions> picked = options();
    if (!picked) {
        problem_->setText(picked.error().message);
        problem_->show();
        return;
    }
    QDialog::accept();
    Q_EMIT chosen(*picked);
}

} // namespace camtune
