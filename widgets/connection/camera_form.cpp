#include "widgets/connection/camera_form.h"

#include "core/base/vendor_library.h"
#include "core/genicam/xml_file.h"
#include "widgets/connection/background.h"
#include "widgets/style/controls.h"
#include "widgets/style/file_dialog.h"

#include <QFileInfo>

namespace camtune {
namespace {

const QString libraryPrefix = "clser:";

QString makerAndModel(const Description& camera) {
    return (camera.vendor + ' ' + camera.name).trimmed();
}

} // namespace

CameraForm::CameraForm(QWidget& dialog, QGridLayout& form, const Catalog& catalog, const std::vector<PortInfo>& ports)
    : QObject(&dialog), dialog_(dialog), form_(form), port_(new DeviceList("port")),
      number_(deviceNumberField("portNumber")), camera_(narrowList("camera")), find_(sideButton({})),
      busy_(new QProgressBar), baud_(narrowList("baud")),
      fastest_(new QCheckBox(tr("Use the fastest rate while connected"))) {
    addPortRows();
    addCameraRows(catalog);
    offerPorts(ports);
    offerBauds();

    const auto portChanged = [this] {
        cameraRemark_->say({});
        update();
    };
    connect(port_, &QComboBox::currentTextChanged, this, portChanged);
    connect(number_, &QSpinBox::valueChanged, this, portChanged);
    connect(number_, &QSpinBox::valueChanged, this, &CameraForm::connectorChanged);
    connect(camera_, &QComboBox::currentIndexChanged, this, [this] {
        cameras_[way_] = camera_->currentData().toString();
        cameraRemark_->say(camera_->currentData(Qt::AccessibleDescriptionRole).toString());
        offerBauds();
    });
    connect(baud_, &QComboBox::currentIndexChanged, this, &CameraForm::update);
    connect(find_, &QPushButton::clicked, this, [this] { search_ ? stopSearch() : startSearch(); });
}

CameraForm::~CameraForm() {
    stopSearch();
}

void CameraForm::addPortRows() {
    port_->lineEdit()->setPlaceholderText(tr("Choose or type a port"));
    setPlainToolTip(*port_, tr("For a serial device server, type tcp:ADDRESS:PORT, such as tcp:192.168.1.20:4001."));
    QPushButton* again = sideButton(tr("Look again"));
    connect(again, &QPushButton::clicked, this, [this] { offerPorts(listPorts()); });
    QPushButton* browse = sideButton(tr("Browse…"), tr("Choose a frame grabber's serial library"));
    browse->setObjectName("browsePort");
    connect(browse, &QPushButton::clicked, this, &CameraForm::browseForPort);
    addLabelledRow(form_, tr("Port"), inRow({port_, again, browse}));
    portRemark_ = new Remark(form_, "portRemark");
    setPlainToolTip(*number_, tr("Which of the grabber's connectors the camera is on. The first is 0."));
    addLabelledRow(form_, tr("Grabber connector"), number_);
}

void CameraForm::addCameraRows(const Catalog& catalog) {
    camera_->setPlaceholderText(tr("Choose the model"));
    auto cameras = catalog.cameras;
    std::ranges::stable_sort(cameras, {},
                             [](const DescriptionPtr& camera) { return makerAndModel(*camera).toLower(); });
    for (const DescriptionPtr& camera : cameras) {
        camera_->addItem(makerAndModel(*camera), camera->id);
        camera_->setItemData(camera_->count() - 1, translated(camera->summary), Qt::AccessibleDescriptionRole);
    }
    QPushButton* browse = sideButton(tr("Browse…"), tr("Use a description file of your own"));
    browse->setObjectName("browseCamera");
    connect(browse, &QPushButton::clicked, this, &CameraForm::browseForDescription);
    setPlainToolTip(*find_, tr("Asks the port which camera is on it. This changes no setting."));
    addLabelledRow(form_, tr("Camera"), inRow({camera_, find_, browse}));
    busy_->setRange(0, 0);
    busy_->setTextVisible(false);
    form_.addWidget(busy_, form_.rowCount(), 1);
    cameraRemark_ = new Remark(form_, "cameraRemark");

    fastest_->setObjectName("fastest");
    setPlainToolTip(*fastest_, tr("CamTune tests the link at that rate, and puts the rate back when it disconnects."));
    baud_->setAccessibleName(tr("Baud rate"));
    addLabelledRow(form_, tr("Baud rate"), inRow({baud_, fastest_}));
}

void CameraForm::offerPorts(const std::vector<PortInfo>& ports) {
    std::vector<DeviceList::Entry> entries;
    for (const PortInfo& port : ports) {
        if (simulatedUnit(port.path))
            continue;
        const bool isLibrary = port.path.startsWith(libraryPrefix);
        const QString name = isLibrary ? QFileInfo(port.path.section(':', 1)).fileName() : port.path;
        entries.push_back({port.description.isEmpty() ? name : name + " – " + port.description, port.path,
                           port.path == libraryPrefix + simulatedGrabberPath()});
    }
    // None is chosen for the user: most PCs have a port that leads to no camera, or to some other device.
    port_->offer(entries);
}

void CameraForm::browseForPort() {
    askForPath(
        dialog_,
        {.title = tr("The frame grabber's serial library"), .filter = tr("Serial libraries (*.so *.so.* *.dll *.cti)")},
        [this](const QString& path) { port_->setValue(libraryPrefix + path); });
}

void CameraForm::browseForDescription() {
    // A real GenICam camera gives its own file.
    const QString filter = way_ == Way::Simulator ? "TOML, GenICam (*.toml *.xml *.zip)" : "TOML (*.toml)";
    askForPath(dialog_, {.title = tr("Camera description"), .filter = filter, .start = userCameraFolder()},
               [this](const QString& path) {
                   const Result<DescriptionPtr> described = findCamera(path);
                   cameraRemark_->say(described ? QString() : described.error().message, "error");
                   if (described)
                       selectCamera(path);
               });
}

void CameraForm::selectCamera(const QString& idOrPath) {
    const auto index = [&] { return camera_->findData(idOrPath, Qt::UserRole, Qt::MatchFixedString); };
    if (!idOrPath.isEmpty() && index() < 0)
        camera_->addItem(QFileInfo(idOrPath).fileName(), idOrPath);
    camera_->setCurrentIndex(index());
}

void CameraForm::show(const RigOptions& current) {
    const Way way = wayOf(current);
    cameras_[way] = current.camera;
    if (way == Way::Simulator)
        simulatedPort_ = current.port;
    if (way == Way::Serial) {
        const auto [path, number] =
            current.port.startsWith(libraryPrefix) ? splitDeviceNumber(current.port) : std::pair(current.port, 0);
        port_->setValue(path);
        number_->setValue(number);
    }
    setWay(way);
    baud_->setCurrentIndex(std::max(0, baud_->findData(bitsPerSecond(current.baud.value_or(Baud{})))));
    fastest_->setChecked(!current.keepBaud);
}

void CameraForm::setWay(Way way) {
    stopSearch();
    way_ = way;
    selectCamera(way == Way::Serial || way == Way::Simulator ? cameras_[way] : QString());
    cameraRemark_->say(camera_->currentData(Qt::AccessibleDescriptionRole).toString());
    update();
}

void CameraForm::setReadOnly(bool readOnly) {
    readOnly_ = readOnly;
    update();
}

QString CameraForm::port() const {
    if (way_ != Way::Serial)
        return way_ == Way::Simulator ? simulatedPort_ : noneName;
    return withDeviceNumber(port_->value(), port_->value().startsWith(libraryPrefix) ? number_->value() : 0);
}

void CameraForm::offerBauds() {
    baud_->clear();
    baud_->addItem(tr("Automatic"));
    if (camera_->currentIndex() >= 0)
        if (const Result<DescriptionPtr> camera = findCamera(camera_->currentData().toString()))
            for (const Baud baud : (*camera)->bauds)
                baud_->addItem(QString::number(bitsPerSecond(baud)), bitsPerSecond(baud));
}

void CameraForm::update() {
    const bool serial = way_ == Way::Serial;
    showLabelledRow(form_, port_->parentWidget(), serial);
    showLabelledRow(form_, number_, serial && port().startsWith(libraryPrefix));
    for (QWidget* row : {camera_->parentWidget(), baud_->parentWidget()})
        showLabelledRow(form_, row, serial || way_ == Way::Simulator);
    const QString advice =
        (port_->hasRealEntry() || !port().isEmpty() ? tr("Is yours not in the list?")
                                                    : tr("No serial port or frame grabber was found.")) +
        ' ' + tr("Plug in the adapter and click Look again, or browse for the grabber's serial library.");
    // It stays while a port is typed, so that the buttons below do not jump under the pointer.
    portRemark_->say(serial ? advice : QString(), port_->hasRealEntry() || !port().isEmpty() ? "dim" : "warning");
    find_->setVisible(serial);
    find_->setText(search_ ? tr("Stop") : tr("Find the camera"));
    busy_->setVisible(serial && search_);
    for (QWidget* chooser : std::initializer_list<QWidget*>{port_->parentWidget(), number_, camera_})
        chooser->setEnabled(!search_);
    fastest_->setEnabled(baud_->currentIndex() <= 0 && !readOnly_);
}

void CameraForm::startSearch() {
    if (port().isEmpty())
        return cameraRemark_->say(tr("Choose a port or type its name."), "error");
    if (port() == connectedPort_)
        return cameraRemark_->say(
            tr("This window is connected to that port. To search it, choose Camera > Disconnect first."), "warning");
    search_ = std::make_shared<StopFlag>(Stop::No);
    cameraRemark_->say(tr("Asking the port which camera is on it. This can take ten seconds."));
    update();
    Q_EMIT searching(true);
    runInBackground(
        *this,
        [name = port(), stop = search_] {
            return openPort(name).and_then(
                [&](std::unique_ptr<Link> link) { return findCameraOn(std::move(link), stop.get()); });
        },
        [this](const Result<std::optional<PortFinding>>& finding) {
            const bool wanted = *std::exchange(search_, nullptr) == Stop::No;
            wanted ? showFinding(finding) : cameraRemark_->say({});
            update();
            Q_EMIT searching(false);
        });
}

void CameraForm::stopSearch() {
    if (search_)
        *search_ = Stop::Now;
}

void CameraForm::showFinding(const Result<std::optional<PortFinding>>& finding) {
    if (!finding)
        return cameraRemark_->say(finding.error().message, "error");
    if (!*finding)
        return cameraRemark_->say(
            tr("Nothing answers on this port. Check the camera's power and cable, or try another port. A camera with a "
               "description file of your own cannot be found: browse for that file."),
            "warning");
    const auto& [models, baud, ownName] = **finding;
    QStringList names;
    for (const DescriptionPtr& model : models)
        names << (ownName.isEmpty() ? makerAndModel(*model) : ownName);
    // A choice that the user has made among those that fit stands.
    if (std::ranges::count(models, camera_->currentData().toString(), &Description::id) == 0 && !models.empty())
        selectCamera(models.size() == 1 ? models.front()->id : QString());
    if (baud && baud_->currentData() != bitsPerSecond(*baud))
        baud_->setCurrentIndex(0);
    if (models.size() == 1 && !models.front()->tellsModel)
        return cameraRemark_->say(
            tr("It answers as the %1 does, but cannot tell its model. Check the camera's label.").arg(names.front()),
            "warning");
    if (models.size() == 1)
        return cameraRemark_->say(tr("Found: %1.").arg(names.front()), "good");
    cameraRemark_->say(models.empty()
                           ? tr("Something answers, but CamTune cannot safely tell what it is. Choose the model that "
                                "is on the camera's label, or browse for a description file of your own.")
                           : tr("It is one of these, which answer alike: %1. Choose the one that is on the camera's "
                                "label.")
                                 .arg(names.join(", ")),
                       "warning");
}

Result<> CameraForm::fillIn(RigOptions& options) const {
    options.port = port();
    options.keepBaud = !fastest_->isChecked();
    if (way_ != Way::Serial && way_ != Way::Simulator) {
        options.camera = way_ == Way::PicturesOnly ? QString() : genicamName;
        return {};
    }
    if (options.port.isEmpty())
        return badInput(tr("Choose a port or type its name."));
    options.camera = camera_->currentData().toString();
    if (options.camera.isEmpty())
        return badInput(tr("Choose the camera's model, or click Find the camera."));
    if (baud_->currentIndex() > 0)
        options.baud = Baud{baud_->currentData().toInt()};
    return withoutValue(findCamera(options.camera));
}

} // namespace camtune
