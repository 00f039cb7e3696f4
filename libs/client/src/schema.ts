// Generated from the OpenAPI document by `npm run generate:client`. Do not edit.
export interface paths {
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the process is alive */
        get: operations["health_live"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the store and the queue answer */
        get: operations["health_ready"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** This process's metrics */
        get: operations["metrics_scrape"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/edgeai/command": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send a message and wait for the reply */
        post: operations["assistant_command"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/edgeai/stream": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send a message and receive the events intent, token, tool, reset, and done or error */
        post: operations["assistant_stream"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/edgeai/turns/{id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Resume a turn's events */
        get: operations["assistant_resume"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/edgeai/turns/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Stop generating */
        delete: operations["assistant_cancel"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/edgeai/classify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Classify a message, and change nothing */
        post: operations["assistant_classify"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/edgeai/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The state of the model and of search, and the caller's unfinished work */
        get: operations["model_status"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/edgeai/start": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Admin: download the model if it is missing, and load it. Accept text/event-stream for progress */
        post: operations["model_start"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/edgeai/stop": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Admin: unload the model, or end its download */
        post: operations["model_stop"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/chat-history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List conversations, most recently used first */
        get: operations["chatHistory_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/chat-history/{conversationId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a conversation's messages, oldest first */
        get: operations["chatHistory_get"];
        put?: never;
        post?: never;
        /** Delete a conversation */
        delete: operations["chatHistory_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/connections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List or search connections, by default in the order they were added */
        get: operations["connections_list"];
        put?: never;
        /** Create a connection */
        post: operations["connections_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/connections/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a connection */
        get: operations["connections_get"];
        put?: never;
        post?: never;
        /** Delete a connection */
        delete: operations["connections_delete"];
        options?: never;
        head?: never;
        /** Change a connection */
        patch: operations["connections_update"];
        trace?: never;
    };
    "/api/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List events, earliest first; with from or to, those that overlap the range */
        get: operations["events_list"];
        put?: never;
        /** Create an event */
        post: operations["events_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/events/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read an event */
        get: operations["events_get"];
        put?: never;
        post?: never;
        /** Delete an event */
        delete: operations["events_delete"];
        options?: never;
        head?: never;
        /** Change an event */
        patch: operations["events_update"];
        trace?: never;
    };
    "/api/events/{id}/occurrences/{recurrenceId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Cancel one instance of a series, and return the series */
        delete: operations["occurrences_cancel"];
        options?: never;
        head?: never;
        /** Move or reword one instance of a series, and return the series */
        patch: operations["occurrences_change"];
        trace?: never;
    };
    "/api/journal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List journal entries, newest first */
        get: operations["journal_list"];
        put?: never;
        /** Create a journal entry */
        post: operations["journal_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/journal/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a journal entry */
        get: operations["journal_get"];
        put?: never;
        post?: never;
        /** Delete a journal entry */
        delete: operations["journal_delete"];
        options?: never;
        head?: never;
        /** Change a journal entry */
        patch: operations["journal_update"];
        trace?: never;
    };
    "/api/documents": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List documents, newest first */
        get: operations["documents_list"];
        put?: never;
        /** Add a PDF, Word, HTML, Markdown or text file, or a text as JSON */
        post: operations["documents_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/documents/{id}/text": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the first 20,000 characters that were read from a document */
        get: operations["documents_text"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/documents/{id}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download a document as it was given */
        get: operations["documents_file"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/documents/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a document */
        get: operations["documents_get"];
        put?: never;
        post?: never;
        /** Delete a document */
        delete: operations["documents_delete"];
        options?: never;
        head?: never;
        /** Change a document */
        patch: operations["documents_update"];
        trace?: never;
    };
    "/api/voice-notes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List voice notes, newest first */
        get: operations["voiceNotes_list"];
        put?: never;
        /** Add a WAV, MP3, M4A, OGG, WebM or FLAC recording */
        post: operations["voiceNotes_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/voice-notes/{id}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download a voice note as it was given */
        get: operations["voiceNotes_file"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/voice-notes/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a voice note */
        get: operations["voiceNotes_get"];
        put?: never;
        post?: never;
        /** Delete a voice note */
        delete: operations["voiceNotes_delete"];
        options?: never;
        head?: never;
        /** Change a voice note */
        patch: operations["voiceNotes_update"];
        trace?: never;
    };
    "/api/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Search by words and by meaning. Best first, one hit a record */
        post: operations["search_search"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/knowledge/{id}/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Confirm a fact, which raises its score and brings a stale one back */
        post: operations["knowledge_confirm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/knowledge": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List remembered facts, newest first */
        get: operations["knowledge_list"];
        put?: never;
        /** Create a fact */
        post: operations["knowledge_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/knowledge/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a fact */
        get: operations["knowledge_get"];
        put?: never;
        post?: never;
        /** Delete a fact */
        delete: operations["knowledge_delete"];
        options?: never;
        head?: never;
        /** Change a fact */
        patch: operations["knowledge_update"];
        trace?: never;
    };
    "/mcp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Tells an MCP client that there is no stream to open */
        get: operations["mcp_stream"];
        put?: never;
        /** The caller's search, people, calendar and memory, over MCP's Streamable HTTP transport */
        post: operations["mcp_message"];
        /** Tells an MCP client that there is no session to end */
        delete: operations["mcp_end"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Import a vCard, contacts CSV or iCalendar file */
        post: operations["interchange_import"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/export/connections.vcf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Export every connection as vCard 4 */
        get: operations["interchange_connections"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/export/events.ics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Export every event as iCalendar */
        get: operations["interchange_events"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/import/journal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make a journal entry of a text or Markdown file */
        post: operations["journalImport_import"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read the caller's settings */
        get: operations["me_get"];
        put?: never;
        post?: never;
        /** Erase the caller from every backend, for good. It takes a few seconds */
        delete: operations["userData_erase"];
        options?: never;
        head?: never;
        /** Change the caller's settings */
        patch: operations["me_update"];
        trace?: never;
    };
    "/api/me/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download all of the caller's data as a zip file */
        get: operations["userData_export"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add an export to the caller's data */
        post: operations["userData_import"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List API keys */
        get: operations["apiKeys_list"];
        put?: never;
        /** Create an API key */
        post: operations["apiKeys_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke an API key */
        delete: operations["apiKeys_revoke"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sample-data": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Tell whether the sample data is loaded */
        get: operations["sampleData_status"];
        put?: never;
        /** Load fictional people, events, journal entries, a document and facts, once */
        post: operations["sampleData_load"];
        /** Remove the sample data, and nothing else */
        delete: operations["sampleData_remove"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/usage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Admin: all users' messages, tokens by intent and latency by hour */
        get: operations["usage_report"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the models that are served */
        get: operations["models_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/{model}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a model */
        get: operations["models_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/chat/completions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Complete a chat; with `stream`, as server-sent events */
        post: operations["generation_complete"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/responses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Create a response, which is not stored; with `stream`, as server-sent events */
        post: operations["generation_respond"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/embeddings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Embed texts as they are, with no prefix and no cut */
        post: operations["embeddings_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/audio/transcriptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Transcribe a recording, which is not stored */
        post: operations["transcriptions_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/files": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List files */
        get: operations["files_list"];
        put?: never;
        /** Upload the input of a batch */
        post: operations["files_upload"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/files/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describe a file */
        get: operations["files_get"];
        put?: never;
        post?: never;
        /** Delete a file */
        delete: operations["files_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/files/{id}/content": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download a file */
        get: operations["files_content"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/batches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List batches, newest first */
        get: operations["batches_list"];
        put?: never;
        /** Run a file of requests in the background */
        post: operations["batches_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/batches/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a batch and its progress */
        get: operations["batches_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/batches/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Stop a batch, and keep its results so far */
        post: operations["batches_cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/runs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List runs, newest first */
        get: operations["runs_list"];
        put?: never;
        /** Run a prompt template over the rows of a CSV or JSONL file */
        post: operations["runs_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/runs/columns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Name the columns of a CSV or JSONL file, from its first lines */
        post: operations["runs_columns"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/runs/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a run, with its progress or its comparison of the models */
        get: operations["runs_get"];
        put?: never;
        post?: never;
        /** Delete a run and its results, stopping it if need be */
        delete: operations["runs_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/runs/{id}/results": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Export the results so far */
        get: operations["runs_results"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/runs/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Stop a run, and keep its results so far */
        post: operations["runs_cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/export/conversations.jsonl": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Export chosen conversations as chat JSONL for fine-tuning */
        post: operations["training_export"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/nodes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Admin: every node, with its health, models and slots */
        get: operations["nodes_nodes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/models/pull": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Admin: download a model to every node that lacks it. Accept text/event-stream for progress */
        post: operations["nodes_pull"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/models/warm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Admin: load a model on every node */
        post: operations["nodes_warm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/models/unload": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Admin: unload a model on every node */
        post: operations["nodes_unload"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/models/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Admin: delete a model from every node */
        post: operations["nodes_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/models/register": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Admin: make a model on every node from uploaded files */
        post: operations["nodes_register"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/blobs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Admin: stream a GGUF file, a model or a LoRA adapter, to every node */
        post: operations["nodes_upload"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/queues": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Admin: the jobs in each queue */
        get: operations["queues_queues"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/demand": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Admin: the model calls that wait or run, by class, for an autoscaler */
        get: operations["queues_demand"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/dead-letters": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Admin: the jobs that have used up their attempts */
        get: operations["queues_deadLetters"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/dead-letters/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Admin: queue dead-lettered jobs again */
        post: operations["queues_retry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/edgeai/ws": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Send commands and receive their events over a WebSocket */
        get: operations["assistant_socket"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Command: {
            message: string;
            /** @description From an earlier reply. Without it a new conversation begins. */
            conversationId?: string | null;
            /**
             * @description By default the user's setting.
             * @example Europe/Berlin
             */
            timeZone?: string | null;
            /** @description What "tomorrow" is counted from. By default now. */
            sentAt?: (string) | null;
            /** @description PNG, JPEG or WebP in base64, bare or as data URLs. They need a vision model. */
            images?: string[] | null;
            /** @description A JSON schema for the answer, which then comes in `output`. Such a message changes nothing. */
            schema?: {
                [key: string]: unknown;
            } | null;
        };
        Reply: {
            turnId: string;
            conversationId: string;
            reply: string;
            intent: components["schemas"]["Intent"];
            action?: {
                type: string;
                /** @enum {string} */
                status: "done" | "needs_input" | "needs_confirmation";
                record?: {
                    id: string;
                } & {
                    [key: string]: unknown;
                };
            };
            /** @description The records an exact query returned, in order. */
            data: ({
                id: string;
            } & {
                [key: string]: unknown;
            })[];
            /** @description The passages that the reply rests on. `[1]` in it means the first. */
            sources: components["schemas"]["Hit"][];
            /** @description The reply, parsed, when the message had a `schema`. */
            output?: unknown;
            /** @description The ids of the facts, and of the summarised conversations, that the model was shown. */
            recalled?: {
                facts: string[];
                conversations: string[];
            };
            /** @description The tools that ran, in order. */
            toolCalls?: components["schemas"]["ToolUse"][];
            /** @description Only under /v1: calls of the client's own tools. */
            clientCalls?: {
                id: string;
                name: string;
                arguments: {
                    [key: string]: unknown;
                };
                fault?: string;
            }[];
            usage: {
                modelCalls: number;
                promptTokens: number;
                completionTokens: number;
            };
            /** @description From when the message was accepted to the end of the answer. Older stored replies lack it. */
            durationMs?: number;
            /**
             * @description `length` when the model was cut off at the limit of a reply.
             * @enum {string}
             */
            finishReason: "stop" | "length";
        };
        Intent: {
            /** @enum {string} */
            type: "chitchat" | "app_query" | "app_action" | "general";
            subtype: string;
            /** @enum {string} */
            tier: "rules" | "classifier" | "model";
            confidence: number;
        };
        Hit: {
            /** @enum {string} */
            kind: "documents" | "journal" | "connections" | "voice-notes" | "chats" | "knowledge";
            /** @description The record's id; for a chat, the turn's. */
            id: string;
            title: string;
            /** @description The record's best passage. */
            text: string;
            /** @description From 0 to 1, and comparable only within one search. */
            score: number;
            heading?: string;
            page?: number;
            /** @description When an entry, a voice note or a message was written. */
            at?: string;
            conversationId?: string;
        };
        ToolUse: {
            name: string;
            arguments: {
                [key: string]: unknown;
            };
            /** @enum {string} */
            status: "done" | "failed";
            /** @description What the tool gave, or why it failed. */
            result: string;
        };
        Status: {
            model: components["schemas"]["ModelStatus"];
            search: components["schemas"]["SearchStatus"];
            /** @description The caller's accepted work that has yet to finish. */
            pending: number;
        };
        ModelStatus: {
            name: string;
            /** @enum {string} */
            mode?: "ollama" | "openai" | "local";
            /** @enum {string} */
            state: "unavailable" | "missing" | "downloading" | "unloaded" | "loading" | "ready";
            /** @description Why the model is unavailable or missing, and how to get it. */
            detail?: string;
            progress?: {
                completedBytes: number;
                totalBytes: number;
            };
            /** @description How many nodes answer, have the model, and have it in memory. */
            nodes?: {
                up: number;
                installed: number;
                loaded: number;
            };
        };
        SearchStatus: {
            /** @enum {string} */
            mode: "hybrid" | "lexical" | "unavailable";
            embeddingModel: string | null;
            /** @description Why search is lexical or unavailable. */
            detail?: string;
            progress?: {
                completedBytes: number;
                totalBytes: number;
            };
            reindexing?: {
                embeddingModel: string | null;
            };
        };
        Conversation: {
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            conversationId: string;
            title: string;
            /** @description Present once it has come to rest. */
            summary?: string;
        };
        ConversationHistory: {
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            conversationId: string;
            title: string;
            /** @description Present once it has come to rest. */
            summary?: string;
            messages: components["schemas"]["HistoryMessage"][];
            nextCursor: string | null;
        };
        /** @description The assistant's message also has the members of its reply. */
        HistoryMessage: {
            /** @enum {string} */
            role: "user" | "assistant";
            content: string;
            /**
             * @description Null when the turn was never classified.
             * @enum {string|null}
             */
            intentType: "chitchat" | "app_query" | "app_action" | "general" | null;
            turnId: string;
            /**
             * @description The turn's. A pending one has only the user's message, and its events can be resumed.
             * @enum {string}
             */
            status: "pending" | "done" | "cancelled" | "failed";
            /** Format: date-time */
            createdAt: string;
            /** @description On both messages of a turn that failed or was cancelled. */
            error?: {
                /** @enum {string} */
                code: "invalid_request" | "malformed_json" | "invalid_cursor" | "token_missing" | "token_invalid" | "token_expired" | "forbidden" | "not_found" | "model_not_found" | "vision_unavailable" | "duplicate" | "cancelled" | "payload_too_large" | "unsupported_media_type" | "idempotency_key_reused" | "unreadable_file" | "context_length_exceeded" | "unreadable_data" | "misconfigured" | "conflict" | "rate_limited" | "internal" | "model_failed" | "model_unavailable" | "backend_unavailable" | "interrupted" | "deadline_exceeded";
                message: string;
                retryAfter?: number;
            };
            intent?: components["schemas"]["Intent"];
            action?: {
                type: string;
                /** @enum {string} */
                status: "done" | "needs_input" | "needs_confirmation";
                record?: {
                    id: string;
                } & {
                    [key: string]: unknown;
                };
            };
            /** @description The records an exact query returned, in order. */
            data?: ({
                id: string;
            } & {
                [key: string]: unknown;
            })[];
            /** @description The passages that the reply rests on. `[1]` in it means the first. */
            sources?: components["schemas"]["Hit"][];
            /** @description The reply, parsed, when the message had a `schema`. */
            output?: unknown;
            /** @description The ids of the facts, and of the summarised conversations, that the model was shown. */
            recalled?: {
                facts: string[];
                conversations: string[];
            };
            /** @description The tools that ran, in order. */
            toolCalls?: components["schemas"]["ToolUse"][];
            /** @description Only under /v1: calls of the client's own tools. */
            clientCalls?: {
                id: string;
                name: string;
                arguments: {
                    [key: string]: unknown;
                };
                fault?: string;
            }[];
            usage?: {
                modelCalls: number;
                promptTokens: number;
                completionTokens: number;
            };
            /** @description From when the message was accepted to the end of the answer. Older stored replies lack it. */
            durationMs?: number;
            /**
             * @description `length` when the model was cut off at the limit of a reply.
             * @enum {string}
             */
            finishReason?: "stop" | "length";
        };
        NewConnection: {
            name: string;
            emails?: (string & (string))[];
            phones?: string[];
            company?: string | null;
            category?: string | null;
            birthday?: string | null;
            notes?: string | null;
            lastContactAt?: (string) | null;
            /** @description How often the user means to be in touch. */
            cadenceDays?: number | null;
            /** @description The id it had in the address book it was imported from. */
            uid?: string | null;
        };
        Connection: {
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            name: string;
            emails: (string & (string))[];
            phones: string[];
            company: string | null;
            category: string | null;
            birthday: string | null;
            notes: string | null;
            lastContactAt: (string) | null;
            /** @description How often the user means to be in touch. */
            cadenceDays: number | null;
            /** @description The id it had in the address book it was imported from. */
            uid: string | null;
        };
        ConnectionChanges: {
            name?: string;
            emails?: (string & (string))[];
            phones?: string[];
            company?: string | null;
            category?: string | null;
            birthday?: string | null;
            notes?: string | null;
            lastContactAt?: (string) | null;
            /** @description How often the user means to be in touch. */
            cadenceDays?: number | null;
            /** @description The id it had in the address book it was imported from. */
            uid?: string | null;
            /** @description Ignored, so that a record can be sent back as it was read. */
            id?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            createdAt?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            updatedAt?: string;
        };
        NewEvent: {
            title: string;
            location?: string | null;
            notes?: string | null;
            /** @enum {string} */
            kind?: "event" | "reminder";
            /** @description A date for an all-day event; otherwise a time, which is read back in the event's zone. */
            start: string;
            /** @description Exclusive. By default an hour after the start, the start of a reminder, or the next day for an all-day event. */
            end?: string;
            allDay?: boolean;
            /** @example Europe/Berlin */
            timeZone?: string;
            /** @description An RFC 5545 RRULE value, such as FREQ=WEEKLY;BYDAY=MO,TH. */
            recurrence?: string | null;
            /** @description Starts that the series has besides those of its rule. */
            extraDates?: (string)[];
            /** @description The original starts of cancelled instances. */
            cancelledDates?: (string)[];
            overrides?: {
                /** @description The start that the series gives this instance. */
                recurrenceId: string;
                start?: string;
                end?: string;
                title?: string;
                location?: string | null;
                notes?: string | null;
            }[];
            /** @description The id it had in the calendar it was imported from. */
            uid?: string | null;
        };
        Event: {
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            title: string;
            location: string | null;
            notes: string | null;
            /** @enum {string} */
            kind: "event" | "reminder";
            /** @description A date for an all-day event; otherwise a time, which is read back in the event's zone. */
            start: string;
            /** @description Exclusive. By default an hour after the start, the start of a reminder, or the next day for an all-day event. */
            end: string;
            allDay: boolean;
            /** @example Europe/Berlin */
            timeZone: string;
            /** @description An RFC 5545 RRULE value, such as FREQ=WEEKLY;BYDAY=MO,TH. */
            recurrence: string | null;
            /** @description Starts that the series has besides those of its rule. */
            extraDates: (string)[];
            /** @description The original starts of cancelled instances. */
            cancelledDates: (string)[];
            /** @description Moved or edited instances. */
            overrides: {
                /** @description The start that the series gives this instance. */
                recurrenceId: string;
                start: string;
                end: string;
                title?: string;
                location?: string | null;
                notes?: string | null;
            }[];
            /** @description The id it had in the calendar it was imported from. */
            uid: string | null;
            /** @description Only in the list of a range: this instance's original start, or null for a single event. */
            recurrenceId?: (string) | null;
        };
        EventChanges: {
            title?: string;
            location?: string | null;
            notes?: string | null;
            /** @enum {string} */
            kind?: "event" | "reminder";
            /** @description A date for an all-day event; otherwise a time, which is read back in the event's zone. */
            start?: string;
            /** @description Exclusive. By default an hour after the start, the start of a reminder, or the next day for an all-day event. */
            end?: string;
            allDay?: boolean;
            /** @example Europe/Berlin */
            timeZone?: string;
            /** @description An RFC 5545 RRULE value, such as FREQ=WEEKLY;BYDAY=MO,TH. */
            recurrence?: string | null;
            /** @description Starts that the series has besides those of its rule. */
            extraDates?: (string)[];
            /** @description The original starts of cancelled instances. */
            cancelledDates?: (string)[];
            overrides?: {
                /** @description The start that the series gives this instance. */
                recurrenceId: string;
                start?: string;
                end?: string;
                title?: string;
                location?: string | null;
                notes?: string | null;
            }[];
            /** @description The id it had in the calendar it was imported from. */
            uid?: string | null;
            /** @description Ignored, so that a record can be sent back as it was read. */
            id?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            createdAt?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            updatedAt?: string;
            /** @enum {string|null} */
            recurrenceId?: null;
        };
        OccurrenceChanges: {
            start?: string;
            end?: string;
            title?: string;
            location?: string | null;
            notes?: string | null;
        };
        NewJournalEntry: {
            text: string;
            writtenAt?: string;
            /** @description The ids of the connections it names. Found from the text unless given. */
            mentions?: string[];
        };
        JournalEntry: {
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            text: string;
            writtenAt: string;
            /** @description The ids of the connections it names. Found from the text unless given. */
            mentions: string[];
        };
        JournalEntryChanges: {
            text?: string;
            writtenAt?: string;
            /** @description The ids of the connections it names. Found from the text unless given. */
            mentions?: string[];
            /** @description Ignored, so that a record can be sent back as it was read. */
            id?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            createdAt?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            updatedAt?: string;
        };
        Document: {
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            title: string;
            /** @description Of a document that was sent as JSON. Lists leave it out. */
            text?: string;
            /** @enum {string} */
            status: "queued" | "ready" | "failed";
            /** @description From 0 to 1. */
            progress: number;
            /** @description Why it failed. */
            error: string | null;
            warnings: string[];
            /** @description Null for a document that was sent as JSON. */
            fileName: string | null;
            /** @enum {string|null} */
            format: "pdf" | "docx" | "html" | "markdown" | "text" | null;
            pages: number | null;
            /** @description Bytes. */
            size: number;
        };
        DocumentOpening: {
            text: string;
            hasMore: boolean;
        };
        /** @description Only `title` and `text` are changed. The rest is ignored. */
        DocumentChanges: {
            title?: string;
            /** @description Plain text or Markdown. */
            text?: string;
            /** @enum {string} */
            status?: "queued" | "ready" | "failed";
            /** @description From 0 to 1. */
            progress?: number;
            /** @description Why it failed. */
            error?: string | null;
            warnings?: string[];
            /** @description Null for a document that was sent as JSON. */
            fileName?: string | null;
            /** @enum {string|null} */
            format?: "pdf" | "docx" | "html" | "markdown" | "text" | null;
            pages?: number | null;
            /** @description Bytes. */
            size?: number;
            /** @description Ignored, so that a record can be sent back as it was read. */
            id?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            createdAt?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            updatedAt?: string;
        };
        VoiceNote: {
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            title: string;
            recordedAt: string;
            transcript: string | null;
            /** @enum {string} */
            status: "queued" | "ready" | "failed";
            /** @description Why a queued note has to wait. */
            detail: string | null;
            /** @description Why it failed. */
            error: string | null;
            language: string | null;
            durationSeconds: number | null;
            fileName: string;
            mediaType: string;
            /** @description Bytes. */
            size: number;
        };
        /** @description Only `title`, `recordedAt` and `transcript` are changed. */
        VoiceNoteChanges: {
            title?: string;
            recordedAt?: string;
            transcript?: string | null;
            /** @enum {string} */
            status?: "queued" | "ready" | "failed";
            /** @description Why a queued note has to wait. */
            detail?: string | null;
            /** @description Why it failed. */
            error?: string | null;
            language?: string | null;
            durationSeconds?: number | null;
            fileName?: string;
            mediaType?: string;
            /** @description Bytes. */
            size?: number;
            /** @description Ignored, so that a record can be sent back as it was read. */
            id?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            createdAt?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            updatedAt?: string;
        };
        SearchRequest: {
            query: string;
            /** @description By default, all kinds. */
            in?: ("documents" | "journal" | "connections" | "voice-notes" | "chats" | "knowledge")[];
            /** @default 10 */
            limit?: number;
        };
        Fact: {
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            fact: string;
            /** @enum {string} */
            category: "personal" | "relationship" | "preference" | "goal" | "habit";
            confidence: number;
            /** @description Rises by one each time it is stated or confirmed. */
            relevanceScore: number;
            /** @description A verified fact never expires. */
            verified: boolean;
            /** @description No longer true. It is never recalled. */
            stale: boolean;
            source: {
                /** @description The user's own words. */
                quote: string;
                /** Format: date-time */
                at: string;
                /** @description Null when it came through this API. */
                turnId: string | null;
                conversationId: string | null;
            };
            /** @description Oldest first. */
            history: {
                /** @enum {string} */
                type: "stated" | "confirmed" | "retired";
                quote?: string;
                /** Format: date-time */
                at: string;
                /** @description Null when it came through this API. */
                turnId: string | null;
                conversationId: string | null;
            }[];
            /** @description The fact that made this one stale. */
            supersededBy: string | null;
            supersedes: string[];
            /** Format: date-time */
            lastUsedAt: string;
            /** Format: date-time */
            expiresAt: string | null;
        };
        NewFact: {
            fact: string;
            /** @enum {string} */
            category?: "personal" | "relationship" | "preference" | "goal" | "habit";
            confidence?: number;
            /** @description Rises by one each time it is stated or confirmed. */
            relevanceScore?: number;
            /** @description A verified fact never expires. */
            verified?: boolean;
        };
        FactChanges: {
            fact?: string;
            /** @enum {string} */
            category?: "personal" | "relationship" | "preference" | "goal" | "habit";
            confidence?: number;
            /** @description Rises by one each time it is stated or confirmed. */
            relevanceScore?: number;
            /** @description A verified fact never expires. */
            verified?: boolean;
            /** @description No longer true. It is never recalled. */
            stale?: boolean;
            /** @description Ignored, so that a record can be sent back as it was read. */
            id?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            createdAt?: string;
            /** @description Ignored, so that a record can be sent back as it was read. */
            updatedAt?: string;
            /** @description Ignored. */
            source?: unknown;
            /** @description Ignored. */
            history?: unknown;
            /** @description Ignored. */
            supersededBy?: unknown;
            /** @description Ignored. */
            supersedes?: unknown;
            /** @description Ignored. */
            lastUsedAt?: unknown;
            /** @description Ignored. */
            expiresAt?: unknown;
        };
        ImportResult: {
            /** @enum {string} */
            format: "vcard" | "csv" | "icalendar";
            encoding: string;
            created: number;
            updated: number;
            unchanged: number;
            /** @description What was left out. */
            skipped: {
                where: string;
                reason: string;
            }[];
            /** @description What was imported, but on an assumption or in another form. */
            warnings: {
                where: string;
                reason: string;
            }[];
            /** @description With dryRun, the first 50 records. */
            preview?: {
                where: string;
                /** @enum {string} */
                outcome: "created" | "updated" | "unchanged";
                record: {
                    [key: string]: unknown;
                };
            }[];
        };
        ImportedEntry: {
            entry: components["schemas"]["JournalEntry"];
            warnings: string[];
        };
        Profile: {
            userId: string;
            /** @description Of the token or key that asks. */
            admin: boolean;
            /** @example Europe/Berlin */
            timeZone: string;
            /** @description Decides whether 3/4 is in March or April. */
            locale: string | null;
            /** @description How the assistant should speak and behave. */
            persona: string | null;
            /**
             * @description Who words the answer to an exact query.
             * @enum {string}
             */
            phrasing: "template" | "model";
            home: (string | {
                name?: string;
                lat: number;
                lon: number;
            }) | null;
            /** @description The first visit to the web page is done. */
            welcomed: boolean;
        };
        ProfileChanges: {
            /** @example Europe/Berlin */
            timeZone?: string;
            /** @description Decides whether 3/4 is in March or April. */
            locale?: string | null;
            /** @description How the assistant should speak and behave. */
            persona?: string | null;
            /**
             * @description Who words the answer to an exact query.
             * @enum {string}
             */
            phrasing?: "template" | "model";
            home?: (string | {
                name?: string;
                lat: number;
                lon: number;
            }) | null;
            /** @description The first visit to the web page is done. */
            welcomed?: boolean;
            /** @description Ignored, so that settings can be sent back as read. */
            userId?: string;
            /** @description Ignored, so that settings can be sent back as read. */
            admin?: boolean;
        };
        AccountImportResult: {
            created: number;
            /** @description Records that the caller has already. They are left as they are. */
            existing: number;
            skippedCount: number;
            /** @description The first 100. */
            skipped: {
                where: string;
                reason: string;
            }[];
            /** @description Those that had any record. */
            parts: {
                name: string;
                created: number;
                /** @description Records that the caller has already. They are left as they are. */
                existing: number;
                skipped: number;
            }[];
        };
        NewApiKey: {
            name: string;
            /** @default false */
            admin?: boolean;
            expiresAt?: (string) | null;
        };
        IssuedApiKey: {
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            name: string;
            admin: boolean;
            /** @description The last four characters of the key. */
            hint: string;
            expiresAt: string | null;
            /** @description Shown this once. Only its hash is stored. */
            key: string;
        };
        ApiKey: {
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            name: string;
            admin: boolean;
            /** @description The last four characters of the key. */
            hint: string;
            expiresAt: string | null;
        };
        SampleData: {
            loaded: boolean;
        };
        UsageReport: {
            /** @description Each of the four intents. */
            byIntent: {
                /** @enum {string} */
                intent: "chitchat" | "app_query" | "app_action" | "general";
                messages: number;
                promptTokens: number;
                completionTokens: number;
            }[];
            /** @description Each hour by its start, oldest first. */
            series: {
                /** Format: date-time */
                at: string;
                messages: number;
                /** @description Within 5%. Null when no message was answered. */
                p50Ms: number | null;
                /** @description Within 5%. Null when no message was answered. */
                p95Ms: number | null;
            }[];
        };
        OpenAiModel: {
            id: string;
            /** @enum {string} */
            object: "model";
            created: number;
            owned_by: string;
        };
        ChatCompletion: {
            id: string;
            /** @enum {string} */
            object: "chat.completion";
            created: number;
            model: string;
            choices: {
                index: number;
                message: {
                    /** @enum {string} */
                    role: "assistant";
                    content: string | null;
                    refusal: string | null;
                    tool_calls?: {
                        id: string;
                        /** @enum {string} */
                        type: "function";
                        function: {
                            name: string;
                            arguments: string;
                        };
                        /** @description Why the call does not fit its schema, even after repair and a retry. */
                        fault?: string;
                    }[];
                };
                logprobs: Record<string, never> | null;
                /** @enum {string} */
                finish_reason: "stop" | "length" | "tool_calls";
            }[];
            usage: {
                prompt_tokens: number;
                completion_tokens: number;
                total_tokens: number;
            };
        };
        /** @description It also repeats the request's settings. */
        Response: {
            id: string;
            /** @enum {string} */
            object: "response";
            created_at: number;
            model: string;
            /** @enum {string} */
            status: "in_progress" | "completed" | "incomplete";
            incomplete_details: {
                /** @enum {string} */
                reason: "max_output_tokens";
            } | null;
            output: ({
                /** @enum {string} */
                type: "message";
                id: string;
                /** @enum {string} */
                status: "in_progress" | "completed" | "incomplete";
                /** @enum {string} */
                role: "assistant";
                content: {
                    /** @enum {string} */
                    type: "output_text";
                    text: string;
                    annotations: Record<string, never>[];
                }[];
            } | {
                /** @enum {string} */
                type: "function_call";
                id: string;
                /** @enum {string} */
                status: "in_progress" | "completed" | "incomplete";
                call_id: string;
                name: string;
                arguments: string;
                /** @description Why the call does not fit its schema, even after repair and a retry. */
                fault?: string;
            })[];
            usage: ({
                input_tokens: number;
                output_tokens: number;
                total_tokens: number;
            } & {
                [key: string]: unknown;
            }) | null;
        } & {
            [key: string]: unknown;
        };
        EmbeddingList: {
            /** @enum {string} */
            object: "list";
            model: string;
            data: {
                /** @enum {string} */
                object: "embedding";
                index: number;
                embedding: number[] | string;
            }[];
            usage: {
                prompt_tokens: number;
                total_tokens: number;
            };
        };
        Transcription: {
            text: string;
            /** @enum {string} */
            task?: "transcribe";
            language?: string | null;
            duration?: number | null;
        };
        OpenAiFile: {
            id: string;
            /** @enum {string} */
            object: "file";
            bytes: number;
            created_at: number;
            expires_at: number | null;
            filename: string;
            /** @enum {string} */
            purpose: "batch" | "batch_output";
            /** @enum {string} */
            status: "processed";
        };
        OpenAiBatch: {
            id: string;
            /** @enum {string} */
            object: "batch";
            /** @enum {string} */
            endpoint: "/v1/chat/completions" | "/v1/embeddings" | "/v1/responses";
            input_file_id: string;
            completion_window: string;
            /** @enum {string} */
            status: "validating" | "in_progress" | "finalizing" | "cancelling" | "completed" | "failed" | "expired" | "cancelled";
            errors: {
                /** @enum {string} */
                object: "list";
                data: {
                    code: string;
                    message: string;
                    line: number | null;
                    param: string | null;
                }[];
            } | null;
            output_file_id: string | null;
            error_file_id: string | null;
            created_at: number;
            expires_at: number;
            in_progress_at: number | null;
            finalizing_at: number | null;
            completed_at: number | null;
            failed_at: number | null;
            expired_at: number | null;
            cancelling_at: number | null;
            cancelled_at: number | null;
            request_counts: {
                total: number;
                completed: number;
                failed: number;
            };
            metadata: {
                [key: string]: string;
            } | null;
            /** @description Why lines are being tried again. Not in OpenAI's API. */
            hold_up?: string;
        };
        Run: {
            id: string;
            /** @enum {string} */
            status: "validating" | "in_progress" | "finalizing" | "cancelling" | "completed" | "failed" | "expired" | "cancelled";
            fileName: string;
            template: string;
            models: string[];
            reference: string | null;
            /** @description Of rows times models. */
            counts: {
                total: number;
                completed: number;
                failed: number;
            };
            /** @description Present once the run has ended. */
            comparison: {
                model: string;
                completed: number;
                failed: number;
                /** @description The answered rows that have a reference. The scores are their means. */
                scored: number;
                exactMatch: number | null;
                tokenF1: number | null;
                similarity: number | null;
                /** @description The rows that were sent one at a time. Latency and speed come from these. */
                timed: number;
                medianLatencyMs: number | null;
                p95LatencyMs: number | null;
                /** @description Completion tokens over latency, so reading the prompt is included. */
                tokensPerSecond: number | null;
                firstError: string | null;
            }[] | null;
            /** @description Why the run failed. */
            errors: {
                code: string;
                message: string;
                line: number | null;
                param: string | null;
            }[];
            warnings: string[];
            /** @description Why rows are being tried again. */
            holdUp: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string;
            /** Format: date-time */
            endedAt: string | null;
        };
        TableColumns: {
            columns: string[];
        };
        TrainingSelection: {
            conversationIds: string[];
            /** @description A system message to begin each example with. */
            system?: string;
        };
        PoolReport: {
            workers: number;
            nodes: {
                node: string;
                pool: string;
                /** @enum {string} */
                mode: "ollama" | "openai" | "local";
                /** @enum {string} */
                state: "up" | "down";
                /** @description Why it is down. */
                detail?: string;
                slots: number;
                running: {
                    interactive: number;
                    background: number;
                    batch: number;
                };
                installed: string[];
                loaded: string[];
            }[];
            /** @description Calls that a worker holds until there is a slot. */
            waiting: {
                interactive: number;
                background: number;
                batch: number;
            };
            /** @description Since each worker started. */
            preemptions: number;
        };
        NodeOutcomes: {
            nodes: {
                node: string;
                /** @enum {string} */
                status: "done" | "skipped" | "failed";
                detail?: string;
            }[];
        };
        QueueList: {
            items: {
                queue: string;
                waiting: number;
                active: number;
                delayed: number;
                dead: number;
            }[];
        };
        /** @description Model calls that wait or run. */
        Demand: {
            interactive: number;
            background: number;
            batch: number;
            /** @description Interactive and batch: the work that someone is waiting for. */
            foreground: number;
            total: number;
        };
        DeadLetterList: {
            items: {
                queue: string;
                id: string;
                name: string;
                reason: string;
            }[];
        };
        /** @description One server-sent event. Its `data` is JSON. */
        TurnEvent: {
            /** @enum {string} */
            event: "intent";
            id?: string;
            data: {
                /** @enum {string} */
                type: "chitchat" | "app_query" | "app_action" | "general";
                subtype: string;
                /** @enum {string} */
                tier: "rules" | "classifier" | "model";
                confidence: number;
                turnId: string;
                conversationId: string;
            };
        } | {
            /** @enum {string} */
            event: "token";
            id?: string;
            data: {
                text: string;
            };
        } | {
            /** @enum {string} */
            event: "tool";
            id?: string;
            data: {
                name: string;
                arguments: {
                    [key: string]: unknown;
                };
                /** @enum {string} */
                status: "running";
            } | components["schemas"]["ToolUse"];
        } | {
            /** @enum {string} */
            event: "reset";
            id?: string;
            data: {
                turnId: string;
                conversationId: string;
            };
        } | {
            /** @enum {string} */
            event: "done";
            id?: string;
            data: components["schemas"]["Reply"];
        } | {
            /** @enum {string} */
            event: "error";
            id?: string;
            data: components["schemas"]["Problem"];
        };
        /** @description One server-sent event. Its `data` is JSON. */
        StartEvent: {
            /** @enum {string} */
            event: "progress";
            id?: string;
            data: components["schemas"]["ModelStatus"];
        } | {
            /** @enum {string} */
            event: "done";
            id?: string;
            data: components["schemas"]["Status"];
        } | {
            /** @enum {string} */
            event: "error";
            id?: string;
            data: components["schemas"]["Problem"];
        };
        /** @description One server-sent event. Its `data` is JSON. */
        NodeEvent: {
            /** @enum {string} */
            event: "progress";
            id?: string;
            data: {
                completedBytes: number;
                totalBytes: number;
                node: string;
            };
        } | {
            /** @enum {string} */
            event: "done";
            id?: string;
            data: components["schemas"]["NodeOutcomes"];
        } | {
            /** @enum {string} */
            event: "error";
            id?: string;
            data: components["schemas"]["Problem"];
        };
        /** @description An RFC 9457 problem document. */
        Problem: {
            type: string;
            title: string;
            status: number;
            /** @enum {string} */
            code: "invalid_request" | "malformed_json" | "invalid_cursor" | "token_missing" | "token_invalid" | "token_expired" | "forbidden" | "not_found" | "model_not_found" | "vision_unavailable" | "duplicate" | "cancelled" | "payload_too_large" | "unsupported_media_type" | "idempotency_key_reused" | "unreadable_file" | "context_length_exceeded" | "unreadable_data" | "misconfigured" | "conflict" | "rate_limited" | "internal" | "model_failed" | "model_unavailable" | "backend_unavailable" | "interrupted" | "deadline_exceeded";
            detail: string;
            requestId: string;
            errors?: {
                field: string;
                message: string;
            }[];
            /** @description Seconds. */
            retryAfter?: number;
        };
        OpenAiError: {
            error: {
                message: string;
                type: string;
                param: string | null;
                code: string;
            };
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    health_live: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    health_ready: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Both do. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The body says which does not, or that the process is stopping. */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    metrics_scrape: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description In Prometheus's text format. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    assistant_command: {
        parameters: {
            query?: never;
            header?: {
                /** @description Repeating a request with the same key returns the first result and acts once. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Command"];
            };
        };
        responses: {
            /** @description Send a message and wait for the reply */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Reply"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    assistant_stream: {
        parameters: {
            query?: never;
            header?: {
                /** @description Repeating a request with the same key returns the first result and acts once. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Command"];
            };
        };
        responses: {
            /** @description Send a message and receive the events intent, token, tool, reset, and done or error */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": components["schemas"]["TurnEvent"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    assistant_resume: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the last event received. */
                "Last-Event-ID"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Resume a turn's events */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": components["schemas"]["TurnEvent"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    assistant_cancel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Stop generating */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    assistant_classify: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Command"];
            };
        };
        responses: {
            /** @description Classify a message, and change nothing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Intent"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    model_status: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The state of the model and of search, and the caller's unfinished work */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Status"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    model_start: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Admin: download the model if it is missing, and load it. Accept text/event-stream for progress */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Status"];
                    "text/event-stream": components["schemas"]["StartEvent"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    model_stop: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Admin: unload the model, or end its download */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Status"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    chatHistory_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List conversations, most recently used first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Conversation"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    chatHistory_get: {
        parameters: {
            query?: {
                /** @description Counts turns, not messages. */
                limit?: number;
                /** @description The `nextCursor` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                conversationId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read a conversation's messages, oldest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConversationHistory"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    chatHistory_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                conversationId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Delete a conversation */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    connections_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the previous page. */
                cursor?: string;
                /** @description Each of its words must occur in the name, company, category, notes, or an email address or phone. */
                q?: string;
                /** @description `reconnect` gives those past their cadence, most overdue first; then those without one, stalest first. */
                order?: "added" | "reconnect";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List or search connections, by default in the order they were added */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Connection"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    connections_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Repeating a request with the same key returns the first result and acts once. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewConnection"];
            };
        };
        responses: {
            /** @description Create a connection */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Connection"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    connections_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read a connection */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Connection"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    connections_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Delete a connection */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    connections_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConnectionChanges"];
            };
        };
        responses: {
            /** @description Change a connection */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Connection"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    events_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the previous page. */
                cursor?: string;
                /** @description An instant, or a date or time in the user's zone. */
                from?: string;
                /** @description The same, exclusive. */
                to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List events, earliest first; with from or to, those that overlap the range */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Event"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    events_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Repeating a request with the same key returns the first result and acts once. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewEvent"];
            };
        };
        responses: {
            /** @description Create an event */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Event"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    events_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read an event */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Event"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    events_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Delete an event */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    events_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EventChanges"];
            };
        };
        responses: {
            /** @description Change an event */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Event"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    occurrences_cancel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                recurrenceId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Cancel one instance of a series, and return the series */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Event"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    occurrences_change: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                recurrenceId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OccurrenceChanges"];
            };
        };
        responses: {
            /** @description Move or reword one instance of a series, and return the series */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Event"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    journal_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List journal entries, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["JournalEntry"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    journal_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Repeating a request with the same key returns the first result and acts once. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewJournalEntry"];
            };
        };
        responses: {
            /** @description Create a journal entry */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["JournalEntry"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    journal_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read a journal entry */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["JournalEntry"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    journal_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Delete a journal entry */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    journal_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JournalEntryChanges"];
            };
        };
        responses: {
            /** @description Change a journal entry */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["JournalEntry"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    documents_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List documents, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Document"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    documents_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** @description By default the file's own title, or its name. */
                    title?: string;
                    /** @description For text with no byte-order mark, in place of detection. */
                    encoding?: string;
                    /** Format: binary */
                    file: Blob;
                };
                "application/json": {
                    title?: string;
                    /** @description Plain text or Markdown. */
                    text: string;
                };
            };
        };
        responses: {
            /** @description The same content was added before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Document"];
                };
            };
            /** @description Add a PDF, Word, HTML, Markdown or text file, or a text as JSON */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Document"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    documents_text: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Get the first 20,000 characters that were read from a document */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DocumentOpening"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    documents_file: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Download a document as it was given */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    documents_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read a document */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Document"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    documents_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Delete a document */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    documents_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DocumentChanges"];
            };
        };
        responses: {
            /** @description Change a document */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Document"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    voiceNotes_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List voice notes, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["VoiceNote"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    voiceNotes_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** @description By default the file's name. */
                    title?: string;
                    recordedAt?: string;
                    /** @description In place of detection. */
                    language?: string;
                    /** Format: binary */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description The same content was added before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["VoiceNote"];
                };
            };
            /** @description Add a WAV, MP3, M4A, OGG, WebM or FLAC recording */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["VoiceNote"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    voiceNotes_file: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Download a voice note as it was given */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": Blob;
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    voiceNotes_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read a voice note */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["VoiceNote"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    voiceNotes_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Delete a voice note */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    voiceNotes_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["VoiceNoteChanges"];
            };
        };
        responses: {
            /** @description Change a voice note */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["VoiceNote"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    search_search: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SearchRequest"];
            };
        };
        responses: {
            /** @description Search by words and by meaning. Best first, one hit a record */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Hit"][];
                    };
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    knowledge_confirm: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Confirm a fact, which raises its score and brings a stale one back */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Fact"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    knowledge_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the previous page. */
                cursor?: string;
                /** @description With true, stale facts are listed too. */
                stale?: string;
                verified?: string;
                category?: "personal" | "relationship" | "preference" | "goal" | "habit";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List remembered facts, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Fact"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    knowledge_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Repeating a request with the same key returns the first result and acts once. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewFact"];
            };
        };
        responses: {
            /** @description Create a fact */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Fact"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    knowledge_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read a fact */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Fact"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    knowledge_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Delete a fact */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    knowledge_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FactChanges"];
            };
        };
        responses: {
            /** @description Change a fact */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Fact"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    mcp_stream: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Tells an MCP client that there is no stream to open */
            405: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A JSON-RPC error, or a problem document when the request did not get that far. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, never>;
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    mcp_message: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description The caller's search, people, calendar and memory, over MCP's Streamable HTTP transport */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Nothing in the message asks for an answer. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A JSON-RPC error, or a problem document when the request did not get that far. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, never>;
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    mcp_end: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Tells an MCP client that there is no session to end */
            405: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A JSON-RPC error, or a problem document when the request did not get that far. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, never>;
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    interchange_import: {
        parameters: {
            query?: {
                /** @description `true` reports what would happen, with a preview, and changes nothing. */
                dryRun?: string;
                /** @description For a file with no byte-order mark, in place of detection. */
                encoding?: string;
                /** @description Whether 3/4/1980 is in April or in March. */
                dateOrder?: "dmy" | "mdy";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** @description `true` reports what would happen, with a preview, and changes nothing. */
                    dryRun?: string;
                    /** @description For a file with no byte-order mark, in place of detection. */
                    encoding?: string;
                    /**
                     * @description Whether 3/4/1980 is in April or in March.
                     * @enum {string}
                     */
                    dateOrder?: "dmy" | "mdy";
                    /** Format: binary */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Import a vCard, contacts CSV or iCalendar file */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportResult"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    interchange_connections: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Export every connection as vCard 4 */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/vcard": string;
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    interchange_events: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Export every event as iCalendar */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/calendar": string;
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    journalImport_import: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** @description For a file that gives no date in its front matter or its name. */
                    writtenAt?: string;
                    /** @description For a file with no byte-order mark, in place of detection. */
                    encoding?: string;
                    /** Format: binary */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Make a journal entry of a text or Markdown file */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportedEntry"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    me_get: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read the caller's settings */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Profile"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    userData_erase: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Erase the caller from every backend, for good. It takes a few seconds */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    me_update: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProfileChanges"];
            };
        };
        responses: {
            /** @description Change the caller's settings */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Profile"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    userData_export: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Download all of the caller's data as a zip file */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": Blob;
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    userData_import: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** Format: binary */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Add an export to the caller's data */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AccountImportResult"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    apiKeys_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List API keys */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["ApiKey"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    apiKeys_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewApiKey"];
            };
        };
        responses: {
            /** @description Create an API key */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedApiKey"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    apiKeys_revoke: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Revoke an API key */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    sampleData_status: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Tell whether the sample data is loaded */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleData"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    sampleData_load: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Load fictional people, events, journal entries, a document and facts, once */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleData"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    sampleData_remove: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Remove the sample data, and nothing else */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    usage_report: {
        parameters: {
            query?: {
                /** @description Clock hours in UTC, this one included. */
                hours?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Admin: all users' messages, tokens by intent and latency by hour */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UsageReport"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    models_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the models that are served */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        object: "list";
                        data: components["schemas"]["OpenAiModel"][];
                    };
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    models_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                model: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Get a model */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiModel"];
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    generation_complete: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    model: string;
                    stream?: boolean;
                    temperature?: number;
                    top_p?: number;
                    parallel_tool_calls?: boolean;
                    /** @description Not supported. No probabilities are reported. */
                    top_logprobs?: unknown;
                    /** @description Ignored. */
                    metadata?: unknown;
                    /** @description Ignored. */
                    prompt_cache_key?: unknown;
                    /** @description Ignored. */
                    prompt_cache_options?: unknown;
                    /** @description Ignored. */
                    prompt_cache_retention?: unknown;
                    /** @description Ignored. */
                    safety_identifier?: unknown;
                    /** @description Ignored. */
                    service_tier?: unknown;
                    /** @description Ignored. */
                    store?: unknown;
                    /** @description Ignored. */
                    user?: unknown;
                    messages: ({
                        /** @enum {string} */
                        role: "system" | "developer" | "user";
                        /** @description A list of parts, or a string. */
                        content?: ({
                            /** @enum {string} */
                            type: "text";
                            text: string;
                        } | {
                            /** @enum {string} */
                            type: "refusal";
                            refusal: string;
                        } | {
                            /** @enum {string} */
                            type: "image_url";
                            image_url: {
                                url: string;
                            };
                        })[];
                    } | {
                        /** @enum {string} */
                        role: "assistant";
                        /** @description A list of parts, or a string. */
                        content?: ({
                            /** @enum {string} */
                            type: "text";
                            text: string;
                        } | {
                            /** @enum {string} */
                            type: "refusal";
                            refusal: string;
                        } | {
                            /** @enum {string} */
                            type: "image_url";
                            image_url: {
                                url: string;
                            };
                        })[] | null;
                        tool_calls?: {
                            id: string;
                            /** @enum {string} */
                            type?: "function";
                            function: {
                                name: string;
                                arguments: string;
                            };
                        }[] | null;
                        /** @description Not supported. Use tool_calls. */
                        function_call?: unknown;
                        /** @description Not supported. Answers are text. */
                        audio?: unknown;
                    } | {
                        /** @enum {string} */
                        role: "tool";
                        /** @description A list of parts, or a string. */
                        content?: ({
                            /** @enum {string} */
                            type: "text";
                            text: string;
                        } | {
                            /** @enum {string} */
                            type: "refusal";
                            refusal: string;
                        } | {
                            /** @enum {string} */
                            type: "image_url";
                            image_url: {
                                url: string;
                            };
                        })[];
                        tool_call_id: string;
                    })[];
                    stream_options?: {
                        include_usage?: boolean | null;
                    };
                    max_completion_tokens?: number;
                    max_tokens?: number;
                    frequency_penalty?: number;
                    presence_penalty?: number;
                    seed?: number;
                    stop?: string | string[];
                    response_format?: {
                        /** @enum {string} */
                        type: "text" | "json_object";
                    } | {
                        /** @enum {string} */
                        type: "json_schema";
                        json_schema: {
                            name?: string;
                            schema: {
                                [key: string]: unknown;
                            };
                            strict?: boolean | null;
                        };
                    };
                    tools?: {
                        /** @enum {string} */
                        type: "function";
                        function: {
                            name: string;
                            description?: string | null;
                            parameters?: {
                                [key: string]: unknown;
                            } | null;
                            strict?: boolean | null;
                        };
                    }[];
                    tool_choice?: ("auto" | "required" | "none") | {
                        /** @enum {string} */
                        type: "function";
                        function: {
                            name: string;
                        };
                    };
                    /** @description Ignored. */
                    prediction?: unknown;
                    /** @description Not supported. Send one request for each answer. */
                    n?: unknown;
                    /** @description Not supported. No probabilities are reported. */
                    logprobs?: unknown;
                    /** @description Not supported. Use response_format to limit an answer. */
                    logit_bias?: unknown;
                    /** @description Not supported. Answers are text. */
                    audio?: unknown;
                    /** @description Not supported. Answers are text. */
                    modalities?: unknown;
                    /** @description Not supported. Use tools. */
                    functions?: unknown;
                    /** @description Not supported. Use tool_choice. */
                    function_call?: unknown;
                    /** @description Not supported. Models run with thinking off. */
                    reasoning_effort?: unknown;
                    /** @description Not supported. Ask for a length in the prompt. */
                    verbosity?: unknown;
                    /** @description Not supported. The server does not search the web. */
                    web_search_options?: unknown;
                };
            };
        };
        responses: {
            /** @description Complete a chat; with `stream`, as server-sent events */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ChatCompletion"];
                    "text/event-stream": Record<string, never>;
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    generation_respond: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    model: string;
                    stream?: boolean;
                    temperature?: number;
                    top_p?: number;
                    parallel_tool_calls?: boolean;
                    /** @description Not supported. No probabilities are reported. */
                    top_logprobs?: unknown;
                    /** @description Ignored. */
                    metadata?: unknown;
                    /** @description Ignored. */
                    prompt_cache_key?: unknown;
                    /** @description Ignored. */
                    prompt_cache_options?: unknown;
                    /** @description Ignored. */
                    prompt_cache_retention?: unknown;
                    /** @description Ignored. */
                    safety_identifier?: unknown;
                    /** @description Ignored. */
                    service_tier?: unknown;
                    /** @description Ignored. */
                    store?: unknown;
                    /** @description Ignored. */
                    user?: unknown;
                    /** @description A list of items, or the text of one user message. */
                    input?: ({
                        /** @enum {string} */
                        type?: "message";
                        /** @enum {string} */
                        role: "system" | "developer" | "user" | "assistant";
                        /** @description A list of parts, or a string. */
                        content?: ({
                            /** @enum {string} */
                            type: "input_text" | "output_text";
                            text: string;
                        } | {
                            /** @enum {string} */
                            type: "refusal";
                            refusal: string;
                        } | {
                            /** @enum {string} */
                            type: "input_image";
                            /** @description Not supported. Send a data URL. */
                            file_id?: unknown;
                            image_url: string;
                        })[];
                    } | {
                        /** @enum {string} */
                        type: "function_call";
                        call_id: string;
                        name: string;
                        arguments: string;
                    } | {
                        /** @enum {string} */
                        type: "function_call_output";
                        call_id: string;
                        /** @description A list of parts, or a string. */
                        output?: ({
                            /** @enum {string} */
                            type: "input_text" | "output_text";
                            text: string;
                        } | {
                            /** @enum {string} */
                            type: "refusal";
                            refusal: string;
                        } | {
                            /** @enum {string} */
                            type: "input_image";
                            /** @description Not supported. Send a data URL. */
                            file_id?: unknown;
                            image_url: string;
                        })[];
                    } | {
                        /** @enum {string} */
                        type: "reasoning";
                    })[];
                    instructions?: string;
                    max_output_tokens?: number;
                    text?: {
                        format?: ({
                            /** @enum {string} */
                            type: "text" | "json_object";
                        } | {
                            name?: string;
                            schema: {
                                [key: string]: unknown;
                            };
                            strict?: boolean | null;
                            /** @enum {string} */
                            type: "json_schema";
                        }) | null;
                        /** @description Not supported. Ask for a length in the prompt. */
                        verbosity?: unknown;
                    };
                    tools?: {
                        /** @enum {string} */
                        type: "function";
                        name: string;
                        description?: string | null;
                        parameters?: {
                            [key: string]: unknown;
                        } | null;
                        strict?: boolean | null;
                    }[];
                    tool_choice?: ("auto" | "required" | "none") | {
                        /** @enum {string} */
                        type: "function";
                        name: string;
                    };
                    reasoning?: {
                        /** @description Not supported. Models run with thinking off. */
                        effort?: unknown;
                    };
                    /** @description Ignored. */
                    max_tool_calls?: unknown;
                    /** @description Ignored. */
                    stream_options?: unknown;
                    /** @description Not supported. Nothing is stored: send the whole conversation in input. */
                    previous_response_id?: unknown;
                    /** @description Not supported. Nothing is stored: send the whole conversation in input. */
                    conversation?: unknown;
                    /** @description Not supported. Nothing is stored: send the whole conversation in input. */
                    prompt?: unknown;
                    /** @description Not supported. Wait for the response, or stream it. */
                    background?: unknown;
                    /** @description Not supported. A response holds only text and function calls. */
                    include?: unknown;
                    /** @description Not supported. A prompt is never cut. */
                    truncation?: unknown;
                    /** @description Not supported. A prompt is never cut. */
                    context_management?: unknown;
                };
            };
        };
        responses: {
            /** @description Create a response, which is not stored; with `stream`, as server-sent events */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Response"];
                    "text/event-stream": Record<string, never>;
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    embeddings_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    model: string;
                    /** @description A list of texts, or one text. */
                    input: string[];
                    /** @enum {string} */
                    encoding_format?: "float" | "base64";
                    dimensions?: number;
                    /** @description Ignored. */
                    user?: unknown;
                };
            };
        };
        responses: {
            /** @description Embed texts as they are, with no prefix and no cut */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EmbeddingList"];
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    transcriptions_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    model: string;
                    language?: string;
                    /** @enum {string} */
                    response_format?: "json" | "text" | "verbose_json";
                    /** @description Not supported. The recording is all that the model gets. */
                    prompt?: unknown;
                    /** @description Not supported. The server decodes with its own settings. */
                    temperature?: unknown;
                    /** @description Not supported. The text comes whole. */
                    stream?: unknown;
                    /** @description Not supported. The recording is read whole. */
                    chunking_strategy?: unknown;
                    /** @description Ignored. */
                    user?: unknown;
                    /** Format: binary */
                    file: Blob;
                } & {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description Transcribe a recording, which is not stored */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Transcription"];
                    "text/plain": string;
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    files_list: {
        parameters: {
            query?: {
                /** @description The `last_id` of the previous page. */
                after?: string;
                limit?: number;
                order?: "asc" | "desc";
                purpose?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List files */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        object: "list";
                        data: components["schemas"]["OpenAiFile"][];
                        first_id: string | null;
                        last_id: string | null;
                        has_more: boolean;
                    };
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    files_upload: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** @enum {string} */
                    purpose: "batch";
                    /** @enum {string} */
                    "expires_after[anchor]"?: "created_at";
                    "expires_after[seconds]"?: number;
                    /** Format: binary */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Upload the input of a batch */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiFile"];
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    files_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Describe a file */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiFile"];
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    files_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Delete a file */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        object: "file";
                        /** @enum {boolean} */
                        deleted: true;
                    };
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    files_content: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Download a file */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": Blob;
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    batches_list: {
        parameters: {
            query?: {
                /** @description The `last_id` of the previous page. */
                after?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List batches, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        object: "list";
                        data: components["schemas"]["OpenAiBatch"][];
                        first_id: string | null;
                        last_id: string | null;
                        has_more: boolean;
                    };
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    batches_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    input_file_id: string;
                    /** @enum {string} */
                    endpoint: "/v1/chat/completions" | "/v1/embeddings" | "/v1/responses";
                    completion_window: string;
                    metadata?: {
                        [key: string]: string;
                    };
                    output_expires_after?: {
                        /** @enum {string} */
                        anchor: "created_at";
                        seconds: number;
                    };
                };
            };
        };
        responses: {
            /** @description Run a file of requests in the background */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiBatch"];
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    batches_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Get a batch and its progress */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiBatch"];
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    batches_cancel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Stop a batch, and keep its results so far */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiBatch"];
                };
            };
            /** @description An error in OpenAI's shape. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenAiError"];
                };
            };
        };
    };
    runs_list: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `nextCursor` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List runs, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Run"][];
                        nextCursor: string | null;
                    };
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    runs_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** @description The prompt, with `{{column}}` for each value of a row. */
                    template: string;
                    /** @description Separated by commas. By default `EDGEAI_MODEL`. */
                    models?: string;
                    /** @description The column with the right answers. */
                    reference?: string;
                    /** @description A system message, which may have `{{column}}` too. */
                    system?: string;
                    /** @description By default `EDGEAI_REPLY_TOKENS`. */
                    maxTokens?: string;
                    temperature?: string;
                    /** @description For similarity, or `none`. By default that of search. */
                    embeddingModel?: string;
                    /** @description Sent one at a time, to be timed. */
                    timedRows?: string;
                    /** @description Until the run expires. */
                    hours?: string;
                    /** @description In place of detection. */
                    encoding?: string;
                    /** Format: binary */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Run a prompt template over the rows of a CSV or JSONL file */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Run"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    runs_columns: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** @description In place of detection. */
                    encoding?: string;
                    /** Format: binary */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Name the columns of a CSV or JSONL file, from its first lines */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TableColumns"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    runs_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Get a run, with its progress or its comparison of the models */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Run"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    runs_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Delete a run and its results, stopping it if need be */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    runs_results: {
        parameters: {
            query?: {
                format?: "csv" | "jsonl";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Export the results so far */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/x-ndjson": string;
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    runs_cancel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Stop a run, and keep its results so far */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Run"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    training_export: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrainingSelection"];
            };
        };
        responses: {
            /** @description Export chosen conversations as chat JSONL for fine-tuning */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    nodes_nodes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Admin: every node, with its health, models and slots */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PoolReport"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    nodes_pull: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    model: string;
                };
            };
        };
        responses: {
            /** @description Admin: download a model to every node that lacks it. Accept text/event-stream for progress */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NodeOutcomes"];
                    "text/event-stream": components["schemas"]["NodeEvent"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    nodes_warm: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    model: string;
                };
            };
        };
        responses: {
            /** @description Admin: load a model on every node */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NodeOutcomes"];
                    "text/event-stream": components["schemas"]["NodeEvent"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    nodes_unload: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    model: string;
                };
            };
        };
        responses: {
            /** @description Admin: unload a model on every node */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NodeOutcomes"];
                    "text/event-stream": components["schemas"]["NodeEvent"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    nodes_remove: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    model: string;
                };
            };
        };
        responses: {
            /** @description Admin: delete a model from every node */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NodeOutcomes"];
                    "text/event-stream": components["schemas"]["NodeEvent"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    nodes_register: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    model: string;
                    /** @description An uploaded GGUF model. */
                    file?: string;
                    /** @description An installed model to build on. */
                    from?: string;
                    /** @description An uploaded LoRA adapter in GGUF format. */
                    adapter?: string;
                    /** @description In Ollama's syntax. By default it is detected. */
                    template?: string;
                    system?: string;
                };
            };
        };
        responses: {
            /** @description Admin: make a model on every node from uploaded files */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NodeOutcomes"];
                    "text/event-stream": components["schemas"]["NodeEvent"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    nodes_upload: {
        parameters: {
            query: {
                digest: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": Blob;
            };
        };
        responses: {
            /** @description Admin: stream a GGUF file, a model or a LoRA adapter, to every node */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NodeOutcomes"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    queues_queues: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Admin: the jobs in each queue */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["QueueList"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    queues_demand: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Admin: the model calls that wait or run, by class, for an autoscaler */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Demand"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    queues_deadLetters: {
        parameters: {
            query?: {
                /** @description By default every queue. */
                queue?: string;
                /** @description By default every dead letter. */
                id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Admin: the jobs that have used up their attempts */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeadLetterList"];
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    queues_retry: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description By default every queue. */
                    queue?: string;
                    /** @description By default every dead letter. */
                    id?: string;
                };
            };
        };
        responses: {
            /** @description Admin: queue dead-lettered jobs again */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        retried: number;
                    };
                };
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    assistant_socket: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each frame is `{event, id, turnId, data}`. */
            101: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem document. Its `code` is stable. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
}
