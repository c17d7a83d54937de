#pragma once

#include <QCoreApplication>
#include <QThread>
#include <memory>

namespace camtune {

/// Runs `work` on a thread of its own, and gives its value to `done`, unless `owner` has gone by then.
template <class Work, class Done>
void runInBackground(QObject& owner, const Work& work, const Done& done) {
    const auto value = std::make_shared<decltype(work())>();
    QThread* thread = QThread::create([value, work] { *value = work(); });
    // The application then waits for it at its end, and does not pull Qt away under it.
    thread->setParent(QCoreApplication::instance());
    QObject::connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    QObject::connect(thread, &QThread::finished, &owner, [value, done] { done(*value); });
    thread->start();
}

} // namespace camtune
