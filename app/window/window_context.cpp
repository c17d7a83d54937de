#include "app/window/window_context.h"

#include <QDir>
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

void WindowContext::reportOperation(const Result<Report>& outcome) const {
    if (!outcome || (outcome->warnings.empty() && outcome->verdict == Report::Verdict::Passed))
        return report(withoutValue(outcome), outcome ? outcome->sentence() : QString());
    notices.dismiss("failure");
    notices.post("done",
                 {Notice::Severity::Warning, (outcome->sentence() + ' ' + outcome->warnings.join(' ')).trimmed()});
}

void WindowContext::runOperation(const QString& label, OperationRunner::Kind kind, const Operation& operation,
                                 const std::function<void(const Report&)>& then) const {
    bench.operations.run(label, kind, operation, [this, then](const Result<Report>& outcome) {
        reportOperation(outcome);
        if (outcome && then)
            then(*outcome);
    });
}

void WindowContext::pickFileToOpen(const QString& title, const QString& filter, const PathUse& use) const {
    pickFile({PathQuestion::Kind::FileToOpen, title, filter, preferences.folder()}, use);
}

void WindowContext::pickFileToSave(const QString& title, const QString& filter, const QString& name,
                                   const PathUse& use) const {
    pickFile({PathQuestion::Kind::FileToSave, title, filter, QDir(preferences.folder()).filePath(name)}, use);
}

void WindowContext::pickFile(const PathQuestion& question, const PathUse& use) const {
    askForPath(window, question, [&remembered = preferences, use](const QString& path) {
        remembered.setFolder(QFileInfo(path).path());
        use(path);
    });
}

} // namespace camtune
