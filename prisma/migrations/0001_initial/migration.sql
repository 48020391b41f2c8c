CREATE TYPE "AuditAction" AS ENUM (
  'COURSE_CHANGED',
  'MEMBER_CHANGED',
  'ASSIGNMENT_CHANGED',
  'EXTENSION_CHANGED',
  'OVERRIDE_CHANGED',
  'PROBLEM_REPINNED',
  'REGRADE_APPLIED',
  'GRADE_REGRADED',
  'LINK_ISSUED',
  'LINK_USED',
  'PROBLEM_PUBLISHED',
  'PROBLEM_ARCHIVED',
  'ANSWER_GRADED',
  'SUBMISSION_REQUEUED'
);
CREATE TYPE "Role" AS ENUM ('STUDENT', 'TA', 'INSTRUCTOR');
CREATE TYPE "CountedAttempt" AS ENUM ('BEST', 'LATEST');
CREATE TYPE "RegradeOutcome" AS ENUM ('APPLIED', 'DISCARDED');
CREATE TYPE "ReplayStatus" AS ENUM ('QUEUED', 'RUNNING', 'DONE', 'ERRORED');
CREATE TYPE "SimilarityStatus" AS ENUM ('QUEUED', 'RUNNING', 'DONE', 'ERRORED');
CREATE TYPE "RunStatus" AS ENUM ('QUEUED', 'RUNNING', 'GRADED', 'ERRORED', 'AWAITING_REVIEW');
CREATE TYPE "ProblemKind" AS ENUM ('CODE', 'QUESTION');
CREATE TYPE "ValidationStatus" AS ENUM ('QUEUED', 'RUNNING', 'PASSED', 'FAILED', 'ERRORED');
CREATE TYPE "Verdict" AS ENUM (
  'PASS',
  'FAIL',
  'COMPILE_ERROR',
  'RUNTIME_ERROR',
  'TIME_LIMIT',
  'MEMORY_LIMIT'
);

CREATE TABLE "Secret" (
  "name" TEXT PRIMARY KEY,
  "value" TEXT NOT NULL
);

CREATE TABLE "User" (
  "id" UUID PRIMARY KEY,
  "email" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "passwordHash" TEXT,
  "isAdmin" BOOLEAN NOT NULL DEFAULT false,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "linkCourseId" UUID
);
CREATE UNIQUE INDEX "User_email_key" ON "User" ("email");

CREATE TABLE "Token" (
  "id" UUID PRIMARY KEY,
  "userId" UUID NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "secretHash" TEXT NOT NULL,
  "label" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "expiresAt" TIMESTAMPTZ(3) NOT NULL
);
CREATE UNIQUE INDEX "Token_secretHash_key" ON "Token" ("secretHash");
CREATE INDEX "Token_userId_idx" ON "Token" ("userId");

CREATE TABLE "Course" (
  "id" UUID PRIMARY KEY,
  "slug" TEXT NOT NULL,
  "title" TEXT NOT NULL,
  "timeZone" TEXT NOT NULL DEFAULT 'UTC',
  "graceDays" INTEGER NOT NULL DEFAULT 0,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "Course_slug_key" ON "Course" ("slug");

CREATE TABLE "Section" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "name" TEXT NOT NULL
);
CREATE UNIQUE INDEX "Section_courseId_name_key" ON "Section" ("courseId", "name");

CREATE TABLE "Membership" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "userId" UUID NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "role" "Role" NOT NULL,
  "name" TEXT NOT NULL,
  "sectionId" UUID REFERENCES "Section" ON DELETE RESTRICT ON UPDATE CASCADE,
  "externalId" TEXT,
  "lmsId" TEXT,
  "login" TEXT,
  "isPending" BOOLEAN NOT NULL DEFAULT false,
  "isDropped" BOOLEAN NOT NULL DEFAULT false,
  "seed" UUID NOT NULL DEFAULT gen_random_uuid(),
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX "Membership_courseId_name_id_idx" ON "Membership" ("courseId", "name", "id");
CREATE INDEX "Membership_userId_idx" ON "Membership" ("userId");
CREATE UNIQUE INDEX "Membership_courseId_userId_key" ON "Membership" ("courseId", "userId");

CREATE TABLE "ProblemVersion" (
  "id" TEXT PRIMARY KEY,
  "files" JSONB NOT NULL,
  "title" TEXT NOT NULL,
  "description" JSONB NOT NULL,
  "question" JSONB,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE "ReferenceSample" (
  "key" TEXT PRIMARY KEY,
  "samples" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE "BundledSet" (
  "slug" TEXT PRIMARY KEY,
  "title" TEXT NOT NULL,
  "position" INTEGER NOT NULL
);

CREATE TABLE "BundledProblem" (
  "slug" TEXT PRIMARY KEY,
  "setSlug" TEXT NOT NULL REFERENCES "BundledSet" ON DELETE CASCADE ON UPDATE CASCADE,
  "kind" "ProblemKind" NOT NULL DEFAULT 'CODE',
  "position" INTEGER NOT NULL,
  "versionId" TEXT NOT NULL REFERENCES "ProblemVersion" ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE "ProblemSet" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "slug" TEXT NOT NULL,
  "title" TEXT NOT NULL,
  "position" INTEGER NOT NULL,
  "releaseAt" TIMESTAMPTZ(3),
  "dueAt" TIMESTAMPTZ(3),
  "closeAt" TIMESTAMPTZ(3),
  "latePenalty" DOUBLE PRECISION NOT NULL DEFAULT 0,
  "maxGraceDays" INTEGER,
  "attemptLimit" INTEGER,
  "countedAttempt" "CountedAttempt" NOT NULL DEFAULT 'BEST'
);
CREATE UNIQUE INDEX "ProblemSet_courseId_slug_key" ON "ProblemSet" ("courseId", "slug");

CREATE TABLE "Problem" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "problemSetId" UUID NOT NULL REFERENCES "ProblemSet" ON DELETE RESTRICT ON UPDATE CASCADE,
  "slug" TEXT NOT NULL,
  "position" INTEGER NOT NULL,
  "versionId" TEXT NOT NULL REFERENCES "ProblemVersion" ON DELETE RESTRICT ON UPDATE CASCADE,
  "kind" "ProblemKind" NOT NULL DEFAULT 'CODE',
  "isArchived" BOOLEAN NOT NULL DEFAULT false,
  "points" DOUBLE PRECISION NOT NULL DEFAULT 10
);
CREATE INDEX "Problem_problemSetId_idx" ON "Problem" ("problemSetId");
CREATE UNIQUE INDEX "Problem_courseId_slug_key" ON "Problem" ("courseId", "slug");

CREATE TABLE "Publication" (
  "id" UUID PRIMARY KEY,
  "problemId" UUID NOT NULL REFERENCES "Problem" ON DELETE RESTRICT ON UPDATE CASCADE,
  "versionId" TEXT NOT NULL REFERENCES "ProblemVersion" ON DELETE RESTRICT ON UPDATE CASCADE,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX "Publication_problemId_id_idx" ON "Publication" ("problemId", "id");

CREATE TABLE "Draft" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "slug" TEXT NOT NULL,
  "kind" "ProblemKind" NOT NULL,
  "files" JSONB NOT NULL,
  "version" TEXT NOT NULL,
  "updatedAt" TIMESTAMPTZ(3) NOT NULL
);
CREATE UNIQUE INDEX "Draft_courseId_slug_key" ON "Draft" ("courseId", "slug");

CREATE TABLE "Validation" (
  "id" UUID PRIMARY KEY,
  "draftId" UUID NOT NULL REFERENCES "Draft" ON DELETE CASCADE ON UPDATE CASCADE,
  "files" JSONB NOT NULL,
  "version" TEXT NOT NULL,
  "status" "ValidationStatus" NOT NULL DEFAULT 'QUEUED',
  "starts" INTEGER NOT NULL DEFAULT 0,
  "fault" TEXT,
  "progress" JSONB,
  "result" JSONB,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "finishedAt" TIMESTAMPTZ(3)
);
CREATE INDEX "Validation_draftId_id_idx" ON "Validation" ("draftId", "id");
CREATE INDEX "Validation_status_idx" ON "Validation" ("status");

CREATE TABLE "Submission" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "problemId" UUID NOT NULL REFERENCES "Problem" ON DELETE RESTRICT ON UPDATE CASCADE,
  "authorId" UUID NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "source" TEXT NOT NULL,
  "idempotencyKey" TEXT,
  "practice" BOOLEAN NOT NULL DEFAULT false,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "currentRunId" UUID
);
CREATE UNIQUE INDEX "Submission_currentRunId_key" ON "Submission" ("currentRunId");
CREATE UNIQUE INDEX "Submission_authorId_idempotencyKey_key" ON "Submission" ("authorId", "idempotencyKey");
CREATE INDEX "Submission_courseId_id_idx" ON "Submission" ("courseId", "id");
CREATE INDEX "Submission_problemId_id_idx" ON "Submission" ("problemId", "id");
CREATE INDEX "Submission_authorId_id_idx" ON "Submission" ("authorId", "id");

CREATE TABLE "Regrade" (
  "id" UUID PRIMARY KEY,
  "problemId" UUID NOT NULL REFERENCES "Problem" ON DELETE RESTRICT ON UPDATE CASCADE,
  "submissionId" UUID REFERENCES "Submission" ON DELETE RESTRICT ON UPDATE CASCADE,
  "versionId" TEXT NOT NULL REFERENCES "ProblemVersion" ON DELETE RESTRICT ON UPDATE CASCADE,
  "outcome" "RegradeOutcome",
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX "Regrade_problemId_idx" ON "Regrade" ("problemId");

CREATE TABLE "Run" (
  "id" UUID PRIMARY KEY,
  "submissionId" UUID NOT NULL REFERENCES "Submission" ON DELETE RESTRICT ON UPDATE CASCADE,
  "versionId" TEXT NOT NULL REFERENCES "ProblemVersion" ON DELETE RESTRICT ON UPDATE CASCADE,
  "status" "RunStatus" NOT NULL DEFAULT 'QUEUED',
  "starts" INTEGER NOT NULL DEFAULT 0,
  "fault" TEXT,
  "verdict" "Verdict",
  "score" DOUBLE PRECISION,
  "borderline" BOOLEAN,
  "report" JSONB,
  "earnedItems" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "finishedAt" TIMESTAMPTZ(3),
  "regradeId" UUID REFERENCES "Regrade" ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "Run_regradeId_idx" ON "Run" ("regradeId");
CREATE INDEX "Run_submissionId_idx" ON "Run" ("submissionId");
CREATE INDEX "Run_status_idx" ON "Run" ("status");

CREATE TABLE "Replay" (
  "id" UUID PRIMARY KEY,
  "runId" UUID NOT NULL REFERENCES "Run" ON DELETE RESTRICT ON UPDATE CASCADE,
  "trial" TEXT NOT NULL,
  "isReported" BOOLEAN NOT NULL,
  "status" "ReplayStatus" NOT NULL DEFAULT 'QUEUED',
  "starts" INTEGER NOT NULL DEFAULT 0,
  "fault" TEXT,
  "result" JSONB,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "finishedAt" TIMESTAMPTZ(3)
);
CREATE INDEX "Replay_status_idx" ON "Replay" ("status");
CREATE UNIQUE INDEX "Replay_runId_trial_key" ON "Replay" ("runId", "trial");

CREATE TABLE "AuditEntry" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "action" "AuditAction" NOT NULL,
  "actorId" UUID REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "userId" UUID REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "target" TEXT,
  "before" JSONB,
  "after" JSONB,
  "reason" TEXT,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX "AuditEntry_courseId_id_idx" ON "AuditEntry" ("courseId", "id");

CREATE TABLE "Extension" (
  "id" UUID PRIMARY KEY,
  "problemSetId" UUID NOT NULL REFERENCES "ProblemSet" ON DELETE RESTRICT ON UPDATE CASCADE,
  "membershipId" UUID NOT NULL REFERENCES "Membership" ON DELETE RESTRICT ON UPDATE CASCADE,
  "dueAt" TIMESTAMPTZ(3),
  "closeAt" TIMESTAMPTZ(3),
  "extraAttempts" INTEGER NOT NULL DEFAULT 0,
  "reason" TEXT NOT NULL
);
CREATE INDEX "Extension_membershipId_idx" ON "Extension" ("membershipId");
CREATE UNIQUE INDEX "Extension_problemSetId_membershipId_key" ON "Extension" ("problemSetId", "membershipId");

CREATE TABLE "Invitation" (
  "id" UUID PRIMARY KEY,
  "courseId" UUID NOT NULL REFERENCES "Course" ON DELETE RESTRICT ON UPDATE CASCADE,
  "userId" UUID NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "issuerId" UUID NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "setsPassword" BOOLEAN NOT NULL,
  "secretHash" TEXT NOT NULL,
  "expiresAt" TIMESTAMPTZ(3) NOT NULL
);
CREATE UNIQUE INDEX "Invitation_secretHash_key" ON "Invitation" ("secretHash");
CREATE INDEX "Invitation_userId_idx" ON "Invitation" ("userId");

CREATE TABLE "RateLimit" (
  "key" TEXT PRIMARY KEY,
  "points" INTEGER NOT NULL,
  "expire" TIMESTAMPTZ(3)
);

CREATE TABLE "Comment" (
  "id" UUID PRIMARY KEY,
  "submissionId" UUID NOT NULL REFERENCES "Submission" ON DELETE RESTRICT ON UPDATE CASCADE,
  "authorId" UUID NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "line" INTEGER,
  "text" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX "Comment_submissionId_idx" ON "Comment" ("submissionId");

CREATE TABLE "Override" (
  "id" UUID PRIMARY KEY,
  "membershipId" UUID NOT NULL REFERENCES "Membership" ON DELETE RESTRICT ON UPDATE CASCADE,
  "problemId" UUID NOT NULL REFERENCES "Problem" ON DELETE RESTRICT ON UPDATE CASCADE,
  "authorId" UUID NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "score" DOUBLE PRECISION NOT NULL,
  "reason" TEXT NOT NULL
);
CREATE UNIQUE INDEX "Override_membershipId_problemId_key" ON "Override" ("membershipId", "problemId");

CREATE TABLE "RegradeRequest" (
  "id" UUID PRIMARY KEY,
  "submissionId" UUID NOT NULL REFERENCES "Submission" ON DELETE RESTRICT ON UPDATE CASCADE,
  "text" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "reply" TEXT,
  "repliedAt" TIMESTAMPTZ(3),
  "replierId" UUID REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "RegradeRequest_submissionId_idx" ON "RegradeRequest" ("submissionId");

CREATE TABLE "SimilarityReport" (
  "id" UUID PRIMARY KEY,
  "problemId" UUID NOT NULL REFERENCES "Problem" ON DELETE RESTRICT ON UPDATE CASCADE,
  "versionId" TEXT NOT NULL REFERENCES "ProblemVersion" ON DELETE RESTRICT ON UPDATE CASCADE,
  "submissionIds" UUID[],
  "status" "SimilarityStatus" NOT NULL DEFAULT 'QUEUED',
  "starts" INTEGER NOT NULL DEFAULT 0,
  "fault" TEXT,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "finishedAt" TIMESTAMPTZ(3)
);
CREATE INDEX "SimilarityReport_problemId_idx" ON "SimilarityReport" ("problemId");
CREATE INDEX "SimilarityReport_status_idx" ON "SimilarityReport" ("status");

CREATE TABLE "SimilarPair" (
  "id" UUID PRIMARY KEY,
  "reportId" UUID NOT NULL REFERENCES "SimilarityReport" ON DELETE RESTRICT ON UPDATE CASCADE,
  "rank" INTEGER NOT NULL,
  "leftId" UUID NOT NULL REFERENCES "Submission" ON DELETE RESTRICT ON UPDATE CASCADE,
  "rightId" UUID REFERENCES "Submission" ON DELETE RESTRICT ON UPDATE CASCADE,
  "similarity" DOUBLE PRECISION NOT NULL,
  "matches" JSONB NOT NULL
);
CREATE UNIQUE INDEX "SimilarPair_reportId_rank_key" ON "SimilarPair" ("reportId", "rank");

ALTER TABLE "Submission"
  ADD FOREIGN KEY ("currentRunId") REFERENCES "Run" ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE FUNCTION refuse_audit_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The audit log is append-only.';
END
$$;
CREATE TRIGGER "AuditEntry_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditEntry"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_audit_change();
