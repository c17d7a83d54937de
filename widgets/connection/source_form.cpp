#include "widgets/connection/source_form.h"

#include "widgets/style/controls.h"

#include <QFileDialog>
#include <QStandardItemModel>
#include <QThread>

namespace camtune {

SourceForm::SourceForm(QWidget& dialog, QGridLayout& form)
    : QObject(&dialog), form_(form), kind_(new QComboBox), device_(new QComboBox),
      search_(new QPushButton(tr("Search"))), scene_(new QLineEdit), file_(new QLineEdit), profile_(new QLineEdit),
      format_(new QComboBox), alignment_(new QComboBox), size_(new QLineEdit), stride_(new QSpinBox) {
    kind_->setObjectName("sourceKind");
    // In the order of SourceKind.
    kind_->addItems({tr("None: settings only"), tr("Simulator"), tr("File, folder or video"),
                     tr("Frame grabber (GenTL)"), tr("GigE or USB3 Vision camera"), tr("Video device (V4L2)")});
    device_->setObjectName("sourceDevice");
    device_->setEditable(true);
    device_->setInsertPolicy(QComboBox::NoInsert);
    device_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    search_->setAutoDefault(false);
    search_->setToolTip(tr("Look for cameras. This broadcasts on every network"));
    scene_->setPlaceholderText(tr("Test chart"));
    profile_->setPlaceholderText(tr("The one that fits the grabber"));
    format_->addItem(tr("As the file says"));
    for (const PixelFormat& format : PixelFormat::all())
        format_->addItem(format.name());
    alignment_->setObjectName("sourceAlignment");
    // After the first, in the order of Alignment.
    alignment_->addItems({tr("As the file says"), tr("At the bottom of 16 (low)"), tr("At the top of 16 (high)")});
    size_->setPlaceholderText(tr("For a .raw file, such as 1920x1080"));
    stride_->setRange(0, 1 << 20);
    stride_->setSpecialValueText(tr("No padding"));

    const auto browsing = [&dialog](QLineEdit* field, const QString& filter) {
        return withBrowseButton(field, [&dialog, field, filter] {
            return QFileDialog::getOpenFileName(&dialog, {}, field->text(), filter);
        });
    };
    const QString images =
        tr("Images and videos (*.png *.tif *.tiff *.pgm *.ppm *.bmp *.jpg *.jpeg *.raw *.avi *.mp4 *.mkv *.mov)") +
        ";;" + tr("All files (*)");
    addLabelledRow(form, tr("Picture"), kind_);
    addLabelledRow(form, tr("Device"), inRow({device_, search_}));
    addLabelledRow(form, tr("Grabber profile"), browsing(profile_, "TOML (*.toml)"));
    addLabelledRow(form, tr("Scene"), browsing(scene_, images));
    addLabelledRow(form, tr("File"), browsing(file_, images));
    addLabelledRow(form, tr("Pixel format"), format_);
    addLabelledRow(form, tr("Bit alignment"), alignment_);
    addLabelledRow(form, tr("Size"), size_);
    addLabelledRow(form, tr("Stride in bytes"), stride_);
    connect(kind_, &QComboBox::currentIndexChanged, this, &SourceForm::showRelevantRows);
    connect(search_, &QPushButton::clicked, this, &SourceForm::search);
}

SourceKind SourceForm::kind() const {
    return static_cast<SourceKind>(kind_->currentIndex());
}

void SourceForm::setKind(SourceKind wanted) {
    kind_->setCurrentIndex(static_cast<int>(wanted));
}

void SourceForm::show(const RigOptions& current) {
    const SourceName name = SourceName::parse(current.source).value_or(SourceName());
    setKind(name.kind);
    showRelevantRows();
    name.kind == SourceKind::File ? file_->setText(name.detail) : device_->setEditText(name.detail);
    scene_->setText(current.scene);
    profile_->setText(current.grabberProfile);
    if (current.hints.format)
        format_->setCurrentText(current.hints.format->name());
    if (current.hints.size)
        size_->setText(QString("%1x%2").arg(current.hints.size->width()).arg(current.hints.size->height()));
    alignment_->setCurrentIndex(current.hints.alignment ? 1 + static_cast<int>(*current.hints.alignment) : 0);
    stride_->setValue(static_cast<int>(current.hints.stride));
}

void SourceForm::suit(const QString& port) {
    qobject_cast<QStandardItemModel*>(kind_->model())
        ->item(static_cast<int>(SourceKind::Simulator))
        ->setEnabled(simulatedUnit(port).has_value());
    if (kind() == SourceKind::None || kind() == SourceKind::Simulator)
        setKind(simulatedUnit(port) ? SourceKind::Simulator : port == noneName ? SourceKind::File : SourceKind::None);
}

void SourceForm::showRelevantRows() {
    showLabelledRow(form_, scene_->parentWidget(), kind() == SourceKind::Simulator);
    showLabelledRow(form_, device_->parentWidget(), kind() >= SourceKind::GenTl);
    showLabelledRow(form_, profile_->parentWidget(), kind() == SourceKind::GenTl);
    for (QWidget* field : std::initializer_list<QWidget*>{file_->parentWidget(), format_, alignment_, size_, stride_})
        showLabelledRow(form_, field, kind() == SourceKind::File);
    search_->setVisible(kind() == SourceKind::Aravis);
    device_->lineEdit()->setPlaceholderText(kind() == SourceKind::GenTl    ? tr("The path of a .cti file")
                                            : kind() == SourceKind::Aravis ? tr("An IP address, or usb:GUID")
                                                                           : "/dev/video0");
    offer(listSources());
}

void SourceForm::offer(const std::vector<SourceInfo>& sources) {
    device_->clear();
    for (const SourceInfo& source : sources) {
        if (source.name.kind != kind())
            continue;
        device_->addItem(source.name.detail);
        device_->setItemData(device_->count() - 1, source.description.toHtmlEscaped(), Qt::ToolTipRole);
    }
}

void SourceForm::search() {
    search_->setEnabled(false);
    const auto found = std::make_shared<Result<std::vector<SourceInfo>>>();
    QThread* thread = QThread::create([found] { *found = searchForSources(); });
    connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    connect(thread, &QThread::finished, this, [this, found] {
        search_->setEnabled(true);
        if (!*found || (*found)->empty())
            Q_EMIT problemFound(*found ? tr("No camera answered the search.") : found->error().message);
        else if (kind() == SourceKind::Aravis)
            offer(**found);
    });
    thread->start();
}

Result<> SourceForm::fillIn(RigOptions& options) const {
    const QString detail = kind() == SourceKind::File    ? file_->text().trimmed()
                           : kind() >= SourceKind::GenTl ? device_->currentText().trimmed()
                                                         : QString();
    if (kind() >= SourceKind::File && detail.isEmpty())
        return badInput(kind() == SourceKind::File ? tr("Choose the file or folder that holds the pictures.")
                                                   : tr("Choose the device that the pictures come from."));
    options.source = SourceName{kind(), detail}.toText();
    if (kind() == SourceKind::Simulator)
        options.scene = scene_->text().trimmed();
    if (kind() == SourceKind::GenTl)
        options.grabberProfile = profile_->text().trimmed();
    if (kind() != SourceKind::File)
        return {};

    options.hints.stride = stride_->value();
    if (format_->currentIndex() > 0)
        options.hints.format = *PixelFormat::parse(format_->currentText());
    if (alignment_->currentIndex() > 0)
        options.hints.alignment = static_cast<Alignment>(alignment_->currentIndex() - 1);
    if (!size_->text().trimmed().isEmpty()) {
        LET_OR_RETURN(size, parseSize(size_->text()));
        options.hints.size = size;
    }
    return {};
}

} // namespace camtune
