#include "widgets/features/console_view.h"

#include "core/base/text.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QFontDatabase>
#include <QKeyEvent>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QTextBlock>

namespace camtune {

ConsoleView::ConsoleView(CameraSession& session)
    : session_(session), transcript_(new QPlainTextEdit), field_(new QLineEdit), send_(new QPushButton(tr("Send"))) {
    constexpr int mostLines = 2000;
    transcript_->setReadOnly(true);
    transcript_->setMaximumBlockCount(mostLines);
    transcript_->setAccessibleName(tr("Commands and replies"));
    transcript_->document()->setDefaultFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    field_->setObjectName("command");
    field_->setAccessibleName(tr("Command"));
    field_->installEventFilter(this);
    setFocusProxy(field_);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 6, 12, 8);
    column->addWidget(transcript_);
    column->addWidget(inRow({field_, send_}));
    column->addWidget(empty_);

    connect(field_, &QLineEdit::returnPressed, this, &ConsoleView::enter);
    connect(send_, &QPushButton::clicked, this, &ConsoleView::enter);
    connect(&session, &CameraSession::statusChanged, this, &ConsoleView::showConnection);
    connect(&session, &CameraSession::descriptionChanged, this, &ConsoleView::showConnection);
    showConnection();
}

void ConsoleView::showConnection() {
    const DescriptionPtr& camera = session_.description();
    const bool offered = camera && camera->hasConsole;
    empty_->offerToConnect([this] { Q_EMIT connectDialogWanted(); },
                           camera ? tr("This camera takes no text commands.") : QString());
    empty_->setVisible(!offered);
    transcript_->setVisible(offered);
    field_->parentWidget()->setVisible(offered);
    field_->parentWidget()->setEnabled(offered && session_.status() == CameraSession::Status::Connected);
    field_->setPlaceholderText(session_.isReadOnly() ? tr("A query, as in the camera's manual")
                                                     : tr("One command, as in the camera's manual"));
}

void ConsoleView::enter() {
    const QString command = field_->text().trimmed();
    if (command.isEmpty() || !field_->isEnabled())
        return;
    const Result<QString> danger = session_.description()->dangerOfTyped(command, session_.isReadOnly());
    if (!danger)
        append(danger.error().message, Line::Failure);
    else if (danger->isEmpty())
        send(command);
    else
        ask(window(), tr("Send \"%1\" all the same?").arg(command.left(60)), *danger, {tr("Send it")},
            [this, command](int) { send(command); });
}

void ConsoleView::send(const QString& command) {
    history_.removeAll(command);
    history_ << command;
    recalled_ = history_.size();
    field_->clear();

    session_.submit(
        {.label = command.left(30)}, [command](JobContext& job) { return job.camera.sendTyped(command); },
        [this, command](const Result<QString>& reply) {
            append("> " + command, Line::Command);
            if (!reply)
                return append(reply.error().message, Line::Failure);
            for (const QString& line : reply->split(QRegularExpression("[\r\n]+"), Qt::SkipEmptyParts))
                append(withControlsShown(line), Line::Reply);
        });
}

void ConsoleView::append(const QString& text, Line kind) {
    for (const QString& line : text.split('\n')) {
        transcript_->appendPlainText(line);
        QTextBlock last = transcript_->document()->lastBlock();
        last.setUserState(static_cast<int>(kind));
        colour(last);
    }
    transcript_->moveCursor(QTextCursor::End);
}

void ConsoleView::colour(const QTextBlock& line) {
    const auto kind = static_cast<Line>(line.userState());
    QTextCharFormat format;
    format.setForeground(kind == Line::Command ? theme().dim : kind == Line::Failure ? theme().error : theme().text);
    QTextCursor cursor(line);
    cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
    cursor.setCharFormat(format);
}

void ConsoleView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange)
        for (QTextBlock line = transcript_->document()->begin(); line.isValid(); line = line.next())
            colour(line);
    QWidget::changeEvent(event);
}

bool ConsoleView::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Up && key != Qt::Key_Down)
        return false;
    recalled_ = std::clamp<qsizetype>(recalled_ + (key == Qt::Key_Up ? -1 : 1), 0, history_.size());
    field_->setText(history_.value(recalled_));
    return true;
}

} // namespace camtune
