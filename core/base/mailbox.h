#pragma once

#include <QObject>
#include <deque>
#include <functional>
#include <mutex>

namespace camtune {

/// Runs what other threads post on the thread that it belongs to, in order. What is still waiting when it goes is
/// dropped. Unlike a queued call it hands over under a lock of ours, which ThreadSanitizer can see although Qt is not
/// built for it.
class Mailbox : public QObject {
    Q_OBJECT

public:
    void post(std::function<void()> call);

    /// A callback for another thread, which runs `handle` on this one.
    template <class... Arguments, class Handler>
    std::function<void(const Arguments&...)> posting(const Handler& handle) {
        return [this, handle](const Arguments&... arguments) { post([=] { handle(arguments...); }); };
    }

private:
    Q_INVOKABLE void deliverOne();

    std::mutex mutex_;
    std::deque<std::function<void()>> calls_;
};

} // namespace camtune
