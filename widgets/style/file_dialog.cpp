#include "widgets/style/file_dialog.h"

#include "widgets/style/controls.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QPushButton>

namespace camtune {

void askForPath(QWidget& parent, const PathQuestion& question, const PathUse& use) {
    auto* dialog = new QFileDialog(&parent, question.title, question.start, question.filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    switch (question.kind) {
    case PathQuestion::Kind::FileToOpen: dialog->setFileMode(QFileDialog::ExistingFile); break;
    case PathQuestion::Kind::FileToSave:
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(QFileInfo(question.start).suffix());
        break;
    case PathQuestion::Kind::Folder:
        dialog->setFileMode(QFileDialog::Directory);
        dialog->setOption(QFileDialog::ShowDirsOnly);
        break;
    }
    QObject::connect(dialog, &QDialog::accepted, &parent, [dialog, use] { use(dialog->selectedFiles().value(0)); });
    dialog->open();
}

QWidget* withBrowseButton(QLineEdit* field, const PathQuestion& question,
                          const std::function<QString(const QString&)>& textFor) {
    auto* button = new QPushButton(QCoreApplication::translate("camtune::Text", "Browse…"));
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, field, [field, question, textFor] {
        PathQuestion asked = question;
        if (asked.start.isEmpty())
            asked.start = field->text();
        askForPath(*field->window(), asked, [field, textFor](const QString& path) { field->setText(textFor(path)); });
    });
    return inRow({field, button});
}

} // namespace camtune
