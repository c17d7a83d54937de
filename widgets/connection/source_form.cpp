#include "widgets/connection/source_form.h"

#include "core/base/files.h"
#include "core/base/vendor_library.h"
#include "core/capture/video_source.h"
#include "widgets/style/controls.h"
#include "widgets/style/file_dialog.h"

#include <QFileInfo>
#include <QListView>
#include <QStandardItemModel>

namespace camtune {
namespace {

/// A raw file says nothing of itself, unless CamTune has saved its facts beside it.
bool isBareDump(const QString& path) {
    return path.endsWith(".raw", Qt::CaseInsensitive) && !QFileInfo::exists(path + ".json");
}

} // namespace

SourceForm::SourceForm(QWidget& dialog, QGridLayout& form)
    : QObject(&dialog), dialog_(dialog), form_(form),
      kind_(narrowList("sourceKind")), devices_{{SourceKind::GenTl, new DeviceList("sourceDevice")},

                                                {SourceKind::Video, new DeviceList("sourceVideo")}},
      number_(deviceNumberField("sourceNumber")), profile_(new QLineEdit), scene_(new QLineEdit), file_(new QLineEdit),
      ownFormat_(new QCheckBox(tr("Set the pixel format myself"))), format_(narrowList("sourceFormat")),
      alignment_(narrowList("sourceAlignment")), size_(new QLineEdit), stride_(new QSpinBox) {
    // In the order of SourceKind.
    kind_->addItems({tr("None: settings only"), tr("Simulator"),
                     hasVideo() ? tr("File, folder or video") : tr("File or folder"), tr("Frame grabber (GenTL)"),
                     tr("GigE or USB3 Vision camera"), tr("Video device (V4L2)")});
    qobject_cast<QStandardItemModel*>(kind_->model())
        ->item(static_cast<int>(SourceKind::Video))
        ->setEnabled(hasVideo());
    addLabelledRow(form, tr("Picture"), kind_);
    addDeviceRows();
    addFileRows();
    offerInstalled();
    kinds_ = {{Way::Serial, devices_.at(SourceKind::GenTl)->hasRealEntry() ? SourceKind::GenTl : SourceKind::None},
              {Way::Network, SourceKind::Aravis},
              {Way::GenTl, SourceKind::GenTl},
              {Way::PicturesOnly, SourceKind::File},
              {Way::Simulator, SourceKind::Simulator}};

    connect(kind_, &QComboBox::currentIndexChanged, this, [this] {
        kinds_[way_] = kind();
        update();
    });
    for (const auto& entry : devices_)
        connect(entry.second, &QComboBox::currentTextChanged, this, &SourceForm::update);
    connect(ownFormat_, &QCheckBox::toggled, this, &SourceForm::update);
}

void SourceForm::addDeviceRows() {
    DeviceList* producer = devices_.at(SourceKind::GenTl);
    producer->lineEdit()->setPlaceholderText(tr("The maker's .cti file"));
    QPushButton* browse = sideButton(tr("Browse…"));
    browse->setObjectName("browseProducer");
    connect(browse, &QPushButton::clicked, this, [this, producer] {
        askForPath(dialog_, {.title = tr("GenTL producer"), .filter = "GenTL (*.cti)", .start = producer->value()},
                   [producer](const QString& path) { producer->setValue(path); });
    });
    addLabelledRow(form_, tr("GenTL producer"), inRow({producer, browse}));

    network_ = new NetworkForm(dialog_, form_);

    QPushButton* again = sideButton(tr("Look again"));
    connect(again, &QPushButton::clicked, this, &SourceForm::offerInstalled);
    addLabelledRow(form_, tr("Device"), inRow({devices_.at(SourceKind::Video), again}));
    remark_ = new Remark(form_, "sourceRemark");

    setPlainToolTip(*number_, tr("Which of the producer's cameras to use. The first is 0."));
    addLabelledRow(form_, tr("Camera number"), number_);
    profile_->setPlaceholderText(tr("The one that fits the grabber"));
    addLabelledRow(form_, tr("Grabber profile"),
                   withBrowseButton(profile_, {.title = tr("Grabber profile"), .filter = "TOML (*.toml)"}));
}

void SourceForm::addFileRows() {
    const PathQuestion pictures{
        .filter =
            tr("Images and videos (*.png *.tif *.tiff *.pgm *.ppm *.bmp *.jpg *.jpeg *.raw *.avi *.mp4 *.mkv *.mov)") +
            ";;" + tr("All files (*)")};
    scene_->setPlaceholderText(tr("Test chart"));
    addLabelledRow(form_, tr("Scene"), withBrowseButton(scene_, pictures));

    file_->setObjectName("sourceFile");
    file_->setPlaceholderText(hasVideo() ? tr("A picture, a video, or a folder of pictures")
                                         : tr("A picture, or a folder of pictures"));
    QWidget* row = withBrowseButton(file_, pictures);
    QPushButton* folder = sideButton(tr("Folder…"));
    connect(folder, &QPushButton::clicked, this, [this] {
        askForPath(dialog_, {.kind = PathQuestion::Kind::Folder, .start = file_->text()},
                   [this](const QString& path) { file_->setText(path); });
    });
    row->layout()->addWidget(folder);
    addLabelledRow(form_, tr("File"), row);
    // The format of one file must not be forced on the next.
    connect(file_, &QLineEdit::textChanged, this, [this, wasBare = false](const QString& path) mutable {
        if (const bool bare = isBareDump(path); std::exchange(wasBare, bare) != bare)
            ownFormat_->setChecked(bare);
    });

    ownFormat_->setObjectName("ownFormat");
    format_->addItem(tr("As the file says"));
    for (const PixelFormat& format : PixelFormat::all())
        format_->addItem(format.name());
    // After the first, in the order of Alignment.
    alignment_->addItems({tr("As the file says"), tr("At the bottom of 16 (low)"), tr("At the top of 16 (high)")});
    size_->setObjectName("sourceSize");
    size_->setPlaceholderText(tr("For a .raw file, such as 1920x1080"));
    stride_->setRange(0, 1 << 20);
    stride_->setSpecialValueText(tr("No padding"));
    addLabelledRow(form_, QString(), ownFormat_);
    addLabelledRow(form_, tr("Pixel format"), format_);
    addLabelledRow(form_, tr("Bit alignment"), alignment_);
    addLabelledRow(form_, tr("Size"), size_);
    addLabelledRow(form_, tr("Bytes per row"), stride_);
}

SourceKind SourceForm::kind() const {
    return static_cast<SourceKind>(kind_->currentIndex());
}

DeviceList* SourceForm::device() const {
    return devices_.contains(kind()) ? devices_.at(kind()) : nullptr;
}

void SourceForm::show(const RigOptions& current) {
    const SourceName name = SourceName::parse(current.source).value_or(SourceName());
    const Way way = wayOf(current);
    if (way != Way::PicturesOnly || name.kind != SourceKind::None)
        kinds_[way] = name.kind;
    setWay(way);
    const auto [detail, number] =
        name.kind == SourceKind::GenTl ? splitDeviceNumber(name.detail) : std::pair(name.detail, 0);
    if (name.kind == SourceKind::Aravis)
        network_->setAddress(detail);
    else
        device() ? device()->setValue(detail) : file_->setText(detail);
    number_->setValue(number);
    scene_->setText(current.scene);
    profile_->setText(current.grabberProfile);

    const FrameHints& hints = current.hints;
    if (hints.format || hints.size || hints.alignment || hints.stride > 0)
        ownFormat_->setChecked(true);
    if (hints.format)
        format_->setCurrentText(hints.format->name());
    if (hints.size)
        size_->setText(QString("%1x%2").arg(hints.size->width()).arg(hints.size->height()));
    alignment_->setCurrentIndex(hints.alignment ? 1 + static_cast<int>(*hints.alignment) : 0);
    stride_->setValue(static_cast<int>(hints.stride));
}

void SourceForm::setCameraNumber(int number) {
    number_->setValue(number);
}

void SourceForm::setWay(Way way) {
    way_ = way;
    for (const auto& [listed, suits] :
         {std::pair{SourceKind::Simulator, way == Way::Simulator}, {SourceKind::None, way != Way::PicturesOnly}}) {
        qobject_cast<QStandardItemModel*>(kind_->model())->item(static_cast<int>(listed))->setEnabled(suits);
        qobject_cast<QListView*>(kind_->view())->setRowHidden(static_cast<int>(listed), !suits);
    }
    kind_->setCurrentIndex(static_cast<int>(kinds_.at(way)));
    update();
}

QString SourceForm::adviceWithoutDevice() const {
    return kind() == SourceKind::GenTl
               ? tr("No maker's GenTL producer was found. It is a file ending in .cti that comes with the maker's "
                    "driver. Install the driver, then browse for that file.")
               : tr("No video device was found. Plug it in and click Look again.");
}

void SourceForm::update() {
    const bool isFile = kind() == SourceKind::File;
    showLabelledRow(form_, kind_, way_ != Way::Network && way_ != Way::GenTl);
    for (const auto& [ofKind, list] : devices_)
        showLabelledRow(form_, list->parentWidget(), ofKind == kind());
    network_->setShown(kind() == SourceKind::Aravis);
    showLabelledRow(form_, number_, kind() == SourceKind::GenTl);
    showLabelledRow(form_, profile_->parentWidget(), kind() == SourceKind::GenTl && way_ != Way::GenTl);
    showLabelledRow(form_, scene_->parentWidget(), kind() == SourceKind::Simulator);
    showLabelledRow(form_, file_->parentWidget(), isFile);
    showLabelledRow(form_, ownFormat_, isFile);
    for (QWidget* field : std::initializer_list<QWidget*>{format_, alignment_, size_, stride_})
        showLabelledRow(form_, field, isFile && ownFormat_->isChecked());

    if (kind() == SourceKind::None)
        remark_->say(tr("You can change settings, but will see no picture. To see one, choose where it comes from."));
    else if (device() && !device()->hasRealEntry() && device()->value().isEmpty())
        remark_->say(adviceWithoutDevice(), "warning");
    else
        remark_->say({});
}

void SourceForm::offerInstalled() {
    const std::vector<SourceInfo> sources = listSources();
    offer(SourceKind::GenTl, sources);
    offer(SourceKind::Video, sources);
}

void SourceForm::offer(SourceKind offered, const std::vector<SourceInfo>& sources) {
    std::vector<DeviceList::Entry> entries;
    for (const auto& [name, description] : sources)
        if (name.kind == offered)
            entries.push_back(
                {(offered == SourceKind::GenTl ? QFileInfo(name.detail).fileName() : name.detail) + " – " + description,
                 name.detail, name.detail == simulatedGrabberPath()});
    devices_.at(offered)->offer(entries);
    devices_.at(offered)->chooseTheOnlyOne();
}

Result<> SourceForm::fillIn(RigOptions& options) const {
    QString detail = device() ? device()->value() : kind() == SourceKind::Aravis ? network_->address() : QString();
    if (device() && detail.isEmpty())
        return badInput(tr("Choose the device that the pictures come from."));
    if (kind() == SourceKind::Aravis && detail.isEmpty())
        return badInput(NetworkForm::adviceWithoutAddress());
    if (kind() == SourceKind::GenTl) {
        detail = withDeviceNumber(detail, number_->value());
        options.grabberProfile = way_ == Way::GenTl ? QString() : unquotedPath(profile_->text());
    }
    if (kind() == SourceKind::Simulator)
        options.scene = unquotedPath(scene_->text());
    if (kind() == SourceKind::File) {
        detail = unquotedPath(file_->text());
        if (!QFileInfo::exists(detail))
            return badInput(((detail.isEmpty() ? QString() : tr("%1 does not exist.").arg(detail)) + ' ' +
                             tr("Choose the file or folder that holds the pictures."))
                                .trimmed());
        if (ownFormat_->isChecked())
            RETURN_ON_ERROR(fillInFormat(options.hints));
        if (isBareDump(detail) && !(options.hints.format && options.hints.size))
            return badInput(tr("A .raw file does not say what it holds. Give its pixel format and its size."));
    }
    options.source = SourceName{kind(), detail}.toText();
    return {};
}

Result<> SourceForm::fillInFormat(FrameHints& hints) const {
    hints.stride = stride_->value();
    if (format_->currentIndex() > 0)
        hints.format = *PixelFormat::parse(format_->currentText());
    if (alignment_->currentIndex() > 0)
        hints.alignment = static_cast<Alignment>(alignment_->currentIndex() - 1);
    if (!size_->text().trimmed().isEmpty()) {
        LET_OR_RETURN(size, parseSize(size_->text()));
        hints.size = size;
    }
    return {};
}

} // namespace camtune
