package runs

import "context"

// Latest is the result of background work for the key asked for last. The zero value is ready.
type Latest[Key comparable, T any] struct {
	// Value and Err are the last outcome. They stay until the next is in, so that a picture does not flicker.
	Value T
	Err   error

	wanted, have *Key
	stop         context.CancelFunc
}

// Want starts work unless it has been started for this key, and stops any for another.
func (l *Latest[Key, T]) Want(p *Pool, key Key, work func(context.Context) (T, error)) {
	if l.wanted != nil && *l.wanted == key {
		return
	}
	if l.stop != nil {
		l.stop()
	}
	task := Start(p, work)
	l.wanted, l.stop = &key, task.Stop
	Await(p, task, func(value T, err error) {
		if l.wanted == &key {
			l.Value, l.Err, l.have = value, err, &key
		}
	})
}

// Current reports whether the outcome is that of the key asked for last.
func (l *Latest[Key, T]) Current() bool { return l.have != nil && l.have == l.wanted }
