#include "app/window/window_context.h"

#include <QDialog>
#include <QDir>
#include <QFileDialog>
#include <QFileInfo>

namespace camtune {

void WindowContext::report(const Result<>& result, const QString& success) const {
    notices.dismiss("failure");
    if (!result)
        notices.post("failure",
                     {result.error().kind == ErrorKind::Cancelled ? Notice::Severity::Done : Notice::Severity::Error,
                      result.error().message});
    else if (!success.isEmpty())
        notices.post("done", {Notice::Severity::Done, success});
}

void WindowContext::pickFileToOpen(const QString& title, const QString& filter, const PathUse& use) const {
    const QString path = QFileDialog::getOpenFileName(&window, title, preferences.folder(), filter);
    if (path.isEmpty())
        return;
    preferences.setFolder(QFileInfo(path).path());
    use(path);
}

void WindowContext::pickFileToSave(const QString& title, const QString& filter, const QString& name,
                                   const PathUse& use) const {
    QFileDialog dialog(&window, title, QDir(preferences.folder()).filePath(name), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(name).suffix());
    if (dialog.exec() != QDialog::Accepted)
        return;
    preferences.setFolder(dialog.directory().path());
    use(dialog.selectedFiles().front());
}

} // namespace camtune
