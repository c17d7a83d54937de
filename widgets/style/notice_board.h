#pragma once

#include <QObject>
#include <QTime>
#include <deque>
#include <functional>

namespace camtune {

struct Notice {
    /// In rising urgency.
    enum class Severity {
        Info,
        Done, ///< Goes away by itself.
        Warning,
        Error,
        Request, ///< A job waits for the user.
    };
    enum class Span {
        Outcome,   ///< Of something that the user did. It goes when the user asks for the next thing.
        Condition, ///< Whoever posts it dismisses it when its cause has gone.
    };
    struct Remedy {
        QString label;
        std::function<void()> run;
    };

    Severity severity = Severity::Info;
    QString text;
    std::vector<Remedy> remedies{};
    Span span = Span::Outcome;
    /// The user has closed it without taking a remedy.
    std::function<void()> declined{};
};

/// The messages that stand, one for each topic, and those that have stood.
class NoticeBoard : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    static constexpr std::size_t mostKept = 100;

    struct Entry {
        int number = 0;
        QString topic;
        Notice notice;
        QTime time;
        bool standing = true;
    };

    using Wording = std::function<QString(const QString&)>;
    /// Every text passes through it, whoever posts it.
    void setWording(Wording wording) { wording_ = std::move(wording); }
    /// For a message that is shown elsewhere.
    const Wording& wording() const { return wording_; }

    /// Replaces the notice on the same topic, so that a repeated fault shows once.
    void post(const QString& topic, Notice notice);
    /// Changes a notice that still stands, as for progress.
    void setText(const QString& topic, const QString& text);
    void dismiss(const QString& topic);
    void dismissOutcomes();
    void dismissAll();
    /// Takes over the other's entries as history.
    void continueFrom(const NoticeBoard& other);

    /// Empty if none stands on the topic.
    QString textOn(const QString& topic) const;
    /// The newest first.
    const std::deque<Entry>& entries() const { return entries_; }
    /// The newest of the highest severity. Null if none stands.
    const Entry* mostUrgent() const;

Q_SIGNALS:
    void changed();

private:
    void dismissIf(const std::function<bool(const Entry&)>& isOver);

    std::deque<Entry> entries_;
    Wording wording_ = [](const QString& text) { return text; };
    int numbers_ = 0;
};

} // namespace camtune
