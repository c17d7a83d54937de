#pragma once

#include <QDialog>
#include <QWidget>

namespace camtune {

/// Asks where to record, and how many frames. It deletes itself.
class RecordDialog : public QDialog {
    Q_OBJECT

public:
    RecordDialog(QWidget* parent, const QString& parentFolder, std::size_t bytesPerFrame);

Q_SIGNALS:
    void chosen(const QString& folder, int frames);
};

} // namespace camtune
